import type { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event';
import { attachForeignRecord } from '../foreign/adopt';
import { createSwitches } from '../foreign/switches';
import { extendable } from '../host/extendable';
import { hasMember } from '../host/objects';
import { setPrototype } from '../host/prototypes';
import { findEventRecord } from '../records/event-record';
import type { EventInit } from '../types/dictionaries';
import type { EventType } from '../types/event-maps';
import { requireFunction, requireObject } from '../webidl/conversions';
import { makePrintable } from '../webidl/inspect';
import { requireDictionary, toEventType } from './arguments';
import { hostCustomEvent } from './event-class';
import { withDetail } from './event-init';
import type { Payload } from './types';

/** A class that `defineEvent` made. Its events have a fixed type, and a payload of type `Detail`. */
export interface EventClass<Detail> {
  new (...payload: Payload<Detail>): CustomEvent<Detail>;
  readonly prototype: CustomEvent<Detail>;
  /** The type of the class's events. A listener for it gets a `CustomEvent<Detail>`, even with no event map. */
  readonly type: EventType<CustomEvent<Detail>>;
}

/** Whether `Base` is a class of the host's, whose members an overlay on a subclass's prototype can replace. */
function needsOverlay(Base: typeof CustomEvent, type: string): boolean {
  try {
    // Old WebKit has the attributes on each event, where no overlay on a prototype can reach them.
    if (!hasMember(Base.prototype, 'eventPhase')) return false;
    // Only an instance can tell a class of the host's from one of another copy of this library.
    return !findEventRecord(new Base(type));
  } catch {
    // Each event then gets its overlay when it is first dispatched.
    return false;
  }
}

function createEventClass(type: string, defaults: EventInit, Base: typeof CustomEvent): object {
  const basePrototype = Base.prototype;
  let hasOverlay = false;

  class DefinedEvent extends extendable(Base) {
    constructor(detail?: unknown, init: EventInit = defaults) {
      requireObject(init, 'init');
      super(type, withDetail(detail, init, defaults));
      if (hasOverlay) attachForeignRecord(this, basePrototype);
    }
  }

  // An event of the host's needs an overlay to report on our dispatch. With the overlay beneath this class, no event
  // has to change its prototype later, and a subclass's calls to `super` reach it.
  if (needsOverlay(Base, type)) {
    const overlay = Object.create(basePrototype, createSwitches(basePrototype, Event.prototype)) as object;
    hasOverlay = setPrototype(DefinedEvent.prototype, overlay);
  }
  makePrintable(DefinedEvent.prototype);
  Object.defineProperty(DefinedEvent, 'type', { value: type, enumerable: true });
  return DefinedEvent;
}

/**
 * Makes an event class with a fixed type and a typed payload: `new Saved(detail, init)`.
 * @param defaults The `bubbles`, `cancelable` and `composed` of the class's events. `emit` does not use them.
 * @param Base By default the global CustomEvent, whose events both the host's targets and ours accept. Pass
 * this library's for events that stay on its targets, or a jsdom window's for that window's.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { defineEvent } from 'event-target-tree/helpers';
 *
 * const Saved = defineEvent<string>('saved', { bubbles: true });
 * const editor = new EventTarget();
 * editor.addEventListener(Saved.type, (event) => console.log(event.detail, event.bubbles));
 * editor.dispatchEvent(new Saved('a.txt')); // → a.txt true
 * ```
 */
export function defineEvent<Detail = void>(
  type: string,
  defaults: EventInit = {},
  Base: new (type: string, init?: never) => object = hostCustomEvent(),
): EventClass<Detail> {
  const name = toEventType(type, 'defineEvent(type, defaults)');
  requireDictionary(defaults, 'defaults', 'defineEvent(type, {}, Base)');
  // The host's own class is not checked, because old WebKit's constructors are objects.
  if (Base !== hostCustomEvent()) requireFunction(Base, 'Base');
  const { bubbles, cancelable, composed } = defaults;
  return createEventClass(name, { bubbles, cancelable, composed }, Base as typeof CustomEvent) as EventClass<Detail>;
}
