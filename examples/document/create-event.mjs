// document.createEvent, whose events cannot be dispatched until they have been initialized.
import { CustomEvent, Event, EventTarget } from 'event-target-tree';
import { DOMException } from 'event-target-tree/web';

const uninitialized = new WeakSet();
const classes = new Map(Object.entries({ event: Event, events: Event, htmlevents: Event, customevent: CustomEvent }));

export function createEvent(name) {
  const Class = classes.get(name.toLowerCase());
  if (!Class) throw new DOMException(`There is no event interface named "${name}"`, 'NotSupportedError');
  const event = new Class('');
  uninitialized.add(event);
  for (const method of ['initEvent', 'initCustomEvent'].filter((each) => each in event)) {
    function value(...args) {
      Class.prototype[method].apply(event, args);
      uninitialized.delete(event);
    }
    Object.defineProperty(event, method, { value, writable: true, configurable: true });
  }
  return event;
}

/** The base class of the nodes and of the window. */
export class DocumentTarget extends EventTarget {
  dispatchEvent(event) {
    if (uninitialized.has(event)) throw new DOMException('The event is not initialized', 'InvalidStateError');
    return super.dispatchEvent(event);
  }
}
