// Gives each kind of library the one interface that the workloads use.

/** What a user of a library that has no CustomEvent would write. */
const withDetail = (Event) =>
  class extends Event {
    constructor(type, init) {
      super(type, init);
      this.detail = init.detail;
    }
  };

export function flat({ EventTarget, Event, CustomEvent = Event && withDetail(Event), defineEventAttribute }) {
  return {
    EventTarget,
    Event,
    defineEventAttribute,
    createTarget: () => new EventTarget(),
    createEvent: (type, init) => new Event(type, init),
    createCustomEvent: (type, init) => new CustomEvent(type, init),
    defineEvent: (type) =>
      class extends Event {
        constructor(detail) {
          super(type);
          this.detail = detail;
        }
      },
  };
}

/** Version 5 of event-target-shim has no Event class. */
export const version5 = (library) => ({ ...flat(library), createEvent: (type) => ({ type }) });

/** A class that keeps its own link, as the docs have it. */
function withParentField(Base, getTheParent) {
  return class extends Base {
    constructor(parent) {
      super();
      this.parent = parent;
    }

    [getTheParent]() {
      return this.parent;
    }
  };
}

/** `load` gives another entry of the library, for the workloads that need one. */
export function ours(library, load = () => ({})) {
  const { EventTarget, setParent, attachShadow, assignSlot, getTheParent, mixinEventTarget } = library;
  function createChild(parent, child = new EventTarget()) {
    setParent(child, parent);
    return child;
  }
  return {
    ...flat(library),
    defineEvent: (type) => load('helpers').defineEvent(type),
    helpers: () => load('helpers'),
    createScene() {
      const root = new EventTarget();
      const router = new (load('input').InputRouter)(root, { isFocusable: () => true });
      return {
        root,
        createChild,
        move: (hit) => router.pointerMove(hit, { clientX: 5, clientY: 5 }),
        wheel: (hit) => router.wheel(hit, { clientX: 5, clientY: 5, deltaY: 3 }),
        focus: (target) => router.focus(target),
        keyDown: () => router.keyDown({ key: 'a', code: 'KeyA' }),
      };
    },
    web: () => load('web'),
    ownException() {
      delete globalThis.DOMException;
      return load('web').DOMException;
    },
    unpack: (event) => event,
    mixin: mixinEventTarget,
    move: setParent,
    withAttribute(type) {
      class Node extends EventTarget {}
      library.defineEventAttribute(Node.prototype, type);
      return { createTarget: () => new Node(), createChild: (parent) => createChild(parent, new Node()) };
    },
    Child: withParentField(EventTarget, getTheParent),
    MixedChild: mixinEventTarget(withParentField(class {}, getTheParent)),
    createChild,
    attachShadow: (host) => attachShadow(host, new EventTarget(), { mode: 'open' }),
    createSlot(parent, assigned) {
      const slot = createChild(parent);
      assignSlot(assigned, slot);
      return slot;
    },
  };
}

/** Node's own classes, with the functions of `node:events`. */
export function node(events) {
  events.setMaxListeners(0);
  function on(target, type, listener) {
    target.addEventListener(type, listener);
    return () => target.removeEventListener(type, listener);
  }
  return {
    ...flat(globalThis),
    helpers: () => ({ on, once: events.once, iterate: events.on, getEventListeners: events.getEventListeners }),
    web: () => globalThis,
    ownException: () => DOMException,
    unpack: ([event]) => event,
    mixin: (Class) => Class,
  };
}

export function dom(window) {
  const { document } = window;
  function delegate(root, type, matches, listener) {
    root.addEventListener(type, (event) => void (event.composedPath().some(matches) && listener(event)));
  }
  const keyInit = { key: 'a', code: 'KeyA', bubbles: true, cancelable: true, composed: true };
  const subject = {
    helpers: () => ({ delegate }),
    move: (child, parent) => parent.appendChild(child),
    withAttribute: () => subject,
    createScene: () => ({
      root: subject.createTarget(),
      createChild: subject.createChild,
      keyDown: (focused) => focused.dispatchEvent(new window.KeyboardEvent('keydown', keyInit)),
    }),
    ...flat(window),
    createTarget: () => document.createElement('div'),
    createChild: (parent) => parent.appendChild(document.createElement('div')),
    attachShadow: (host) => host.attachShadow({ mode: 'open' }),
    createSlot: (parent) => parent.appendChild(document.createElement('slot')),
  };
  return subject;
}

export function seng({ default: Dispatcher, AbstractEvent }) {
  class SengEvent extends AbstractEvent {}
  class DetailEvent extends AbstractEvent {
    constructor(type, init) {
      super(type, init.bubbles);
      this.detail = init.detail;
    }
  }
  return {
    Child: Dispatcher,
    createTarget: () => new Dispatcher(),
    createChild: (parent) => new Dispatcher(parent),
    createEvent: (type, init) => new SengEvent(type, init !== undefined && init.bubbles),
    createCustomEvent: (type, init) => new DetailEvent(type, init),
  };
}

/** With no hit test, and without the global move event, which visits every container. */
export function pixi({ Container, EventBoundary, FederatedPointerEvent, FederatedWheelEvent }) {
  const createNode = () => new Container({ eventMode: 'static' });
  return {
    createScene() {
      const root = createNode();
      const boundary = new EventBoundary(root);
      const event = Object.assign(new FederatedPointerEvent(null), {
        type: 'pointermove',
        pointerId: 1,
        pointerType: 'mouse',
      });
      let target;
      boundary.enableGlobalMoveEvents = false;
      boundary.hitTest = () => target;
      function move(hit) {
        target = hit;
        event.global.set(5, 5);
        boundary.mapEvent(event);
      }
      const wheelEvent = Object.assign(new FederatedWheelEvent(null), { type: 'wheel', deltaY: 3 });
      function wheel(hit) {
        target = hit;
        wheelEvent.global.set(5, 5);
        boundary.mapEvent(wheelEvent);
      }
      return { root, createChild: (parent) => parent.addChild(createNode()), move, wheel };
    },
  };
}

/** The floor: a bare callback loop, with an object literal for an event. */
export function emitter(EventEmitter) {
  class Emitter extends EventEmitter {
    dispatchEvent(event) {
      return this.emit(event.type, event);
    }
  }
  Emitter.prototype.addEventListener = EventEmitter.prototype.on;
  return {
    createTarget: () => new Emitter(),
    createEvent: (type) => ({ type }),
    createCustomEvent: (type, { detail }) => ({ type, detail }),
    // These are EventEmitter2's.
    helpers: () => ({
      dispatchAndWait: (target, event) => target.emitAsync(event.type, event),
      onAny: (target, listener) => target.onAny((_type, event) => listener(event)),
    }),
  };
}
