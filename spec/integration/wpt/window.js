// Runs in a jsdom window, after the library. jsdom keeps the nodes; every listener, event and dispatch becomes ours.
/* exported coarsenClock, takeOver */
/* global addControls */

/** As a browser does. This runs before the library, whose events have to use that clock. */
function coarsenClock() {
  const now = performance.now.bind(performance);
  performance.now = () => Math.floor(now() * 100) / 100;
}

function takeOver(library, { sabotage, lendsWindowEvent }) {
  const { Event, CustomEvent, EventTarget, UIEvent, MouseEvent, FocusEvent, KeyboardEvent, WheelEvent } = library;
  const methods = ['addEventListener', 'removeEventListener', 'dispatchEvent'];
  const host = {
    EventTarget: window.EventTarget,
    addEventListener: window.addEventListener,
    attachShadow: Element.prototype.attachShadow,
  };
  const { dispatchEvent } = EventTarget.prototype;
  const usage = { dispatches: 0 };

  // jsdom fires "abort" itself, so its signals stay as they are.
  for (const method of methods) {
    AbortSignal.prototype[method] = host.EventTarget.prototype[method];
    delete host.EventTarget.prototype[method];
  }

  // An event from createEvent cannot be dispatched until it is initialized. That flag belongs to createEvent.
  const uninitialized = new WeakSet();
  for (const [prototype, method] of [
    [Event.prototype, 'initEvent'],
    [CustomEvent.prototype, 'initCustomEvent'],
  ]) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      original.apply(this, args);
      uninitialized.delete(this);
    };
  }
  Document.prototype.createEvent = (name) => {
    const event = new (/^CustomEvent$/i.test(name) ? CustomEvent : Event)('');
    uninitialized.add(event);
    return event;
  };

  const shadowRoots = new Map();
  Element.prototype.attachShadow = function (init) {
    const root = library.attachShadow(this, host.attachShadow.call(this, init), init);
    shadowRoots.set(this, root);
    return root;
  };
  function assignSlots() {
    for (const [shadowHost, root] of shadowRoots) {
      const slots = [...root.querySelectorAll('slot')];
      for (const child of shadowHost.childNodes) {
        library.assignSlot(child, slots.find((slot) => slot.name === (child.slot ?? '')) ?? null);
      }
    }
  }

  // Broken dispatches, which show that a file that passes depends on ours.
  const sabotages = {
    'calls no listener': () => true,
    'dispatches a fresh copy too'(target, event) {
      dispatchEvent.call(target, new Event(event.type, { bubbles: true, composed: true }));
      return !dispatchEvent.call(target, event);
    },
    'leaves the event stopped': (target, event) => [dispatchEvent.call(target, event), event.stopPropagation()][0],
  };

  const events = [];
  if (lendsWindowEvent) Object.defineProperty(window, 'event', { get: () => events.at(-1) });

  EventTarget.prototype.dispatchEvent = function (event) {
    if (uninitialized.has(event)) throw new DOMException('The event is not initialized', 'InvalidStateError');
    usage.dispatches++;
    assignSlots();
    events.push(event);
    try {
      return sabotage ? sabotages[sabotage](this, event) : dispatchEvent.call(this, event);
    } finally {
      events.pop();
    }
  };

  library.mixinEventTarget(window);
  library.mixinEventTarget(host.EventTarget);
  Node.prototype[library.getTheParent] = function (event) {
    return this === document && event.type !== 'load' ? window : this.parentNode;
  };
  for (const type of ['change', 'click', 'focus', 'input', 'select', 'submit']) {
    library.defineEventAttribute(HTMLElement.prototype, type);
  }
  addControls(library);

  let focused = null;
  HTMLElement.prototype.focus = function () {
    const relatedTarget = focused;
    focused = this;
    this.dispatchEvent(new FocusEvent('focus', { relatedTarget, composed: true }));
  };

  // The library has no such class, so this one shows only that its UIEvent can be extended.
  class CompositionEvent extends UIEvent {
    constructor(type, init) {
      super(type, init);
      this.data = init?.data ?? '';
    }
  }
  Object.assign(window, { Event, CustomEvent, EventTarget, CompositionEvent });
  Object.assign(window, { UIEvent, MouseEvent, FocusEvent, KeyboardEvent, WheelEvent });

  // What the test harness needs from a browser.
  host.addEventListener.call(document, 'load', () => dispatchEvent.call(window, new Event('load')));
  host.addEventListener.call(document, 'DOMContentLoaded', () =>
    dispatchEvent.call(document, new Event('DOMContentLoaded')),
  );
  window.reportError = (error) => {
    const message = String(error?.message);
    window.onerror?.(message, '', 0, 0, error);
    dispatchEvent.call(window, Object.assign(new Event('error', { cancelable: true }), { message, error }));
  };
  return usage;
}
