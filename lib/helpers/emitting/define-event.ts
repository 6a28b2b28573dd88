import type { CustomEvent } from '../../classes/custom-event';
import { Event } from '../../classes/event';
import { createForeignRecord } from '../../foreign/adopt';
import { findClassOverlay, overlayClass } from '../../foreign/class-overlay';
import type { HostView } from '../../foreign/host-view';
import { attempt, works } from '../../host/attempt';
import { extendable } from '../../host/extendable';
import { defineHidden, isObject } from '../../host/objects';
import { privateKey } from '../../host/private-key';
import { attach } from '../../host/symbols';
import { findEventRecord, readInitFlags } from '../../records/event-record';
import { eventKey } from '../../records/keys';
import type { CustomEventInit, EventInit } from '../../types/dictionaries';
import type { EventType, NotInferred } from '../../types/event-maps';
import { requireFunction, requireObject } from '../../webidl/conversions';
import { makePrintable } from '../../webidl/inspect';
import { requireDictionary, toEventType } from '../arguments';
import type { Payload } from '../types';
import { hostCustomEvent, withDetail } from './custom-events';

/** A class that `defineEvent` made. Its events have the type `Type`, and a payload of type `Detail`. */
export interface EventClass<Detail, Type extends string = string> {
  new (...payload: Payload<Detail>): CustomEvent<Detail>;
  readonly prototype: CustomEvent<Detail>;
  /**
   * The type of the class's events. If `Type` was given, it is that literal, for use as a key of an event map.
   * Otherwise a listener for it gets a `CustomEvent<Detail>`, even with no event map.
   */
  readonly type: string extends Type
    ? EventType<CustomEvent<Detail>> & { readonly [__eventTargetTree.ofClass]?: true }
    : Type;
}

const definedKey = /* @__PURE__ */ privateKey('defined');

/**
 * Whether `value` is a class from `defineEvent`, or a subclass of one.
 * @internal
 */
export function isDefinedEvent(value: unknown): value is EventClass<unknown> {
  return typeof value === 'function' && definedKey in Object(value.prototype);
}

/** Only an instance can tell a class of the host's from one of another copy of this library. */
function isHostClass(Base: typeof CustomEvent, type: string): boolean {
  // If this throws, each event gets its overlay when it is first dispatched.
  return attempt(() => !findEventRecord(new Base(type))) === true;
}

/**
 * A host may keep an event's members where test runners cannot see them. So this record is in sight, as those of our
 * own events are, and tells events apart by what they were made with.
 */
function attachRecord(event: object, host: HostView, type: string, init: CustomEventInit<unknown>): void {
  const eventRecord = createForeignRecord(event, host);
  eventRecord.type = type;
  eventRecord.flags = readInitFlags(init);
  eventRecord.detail = init.detail ?? null;
  attach(event, eventKey, eventRecord);
}

function requireClass(Base: unknown): void {
  requireFunction(Base, 'Base');
  // Arrow functions, methods and bound functions have no prototype, and generators cannot be extended.
  const { prototype } = Base as { prototype?: unknown };
  if (!isObject(prototype) || !works(() => class extends (Base as typeof Event) {})) {
    throw new TypeError('"Base" must be an event class (got a function that cannot be extended)');
  }
}

function createEventClass(type: string, defaults: EventInit, Base: typeof CustomEvent): object {
  class DefinedEvent extends extendable(Base) {
    constructor(detail?: unknown, init: EventInit = defaults) {
      requireObject(init, 'init');
      const fullInit = withDetail(detail, init, defaults);
      super(type, fullInit);
      // In a content script, Firefox drops the prototype of a subclass. Such an event is overlaid when it is dispatched.
      const host = findClassOverlay(this);
      if (host) attachRecord(this, host, type, fullInit);
    }
  }

  if (isHostClass(Base, type)) overlayClass(DefinedEvent.prototype, Event.prototype);
  defineHidden(DefinedEvent.prototype, definedKey, true);
  makePrintable(DefinedEvent.prototype);
  Object.defineProperty(DefinedEvent, 'type', { value: type, enumerable: true });
  return DefinedEvent;
}

/**
 * Makes an event class with a fixed type and a typed payload: `new Saved(detail, init)`.
 * @typeParam Type The name once more, as in `defineEvent<number, 'done'>('done')`. Give it if you use `Done.type` as a
 * key of an event map. Without it, `Done.type` is a plain `string`, and a map with that key accepts every event name,
 * even a misspelled one.
 * @param defaults The `bubbles`, `cancelable` and `composed` of the class's events.
 * @param Base By default the global CustomEvent, whose events both the host's targets and ours accept. If the events
 * stay on this library's targets, pass this library's `CustomEvent`, which is faster. For the targets of a jsdom
 * window, pass that window's.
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
export function defineEvent<Detail = void, Type extends string = string>(
  type: NotInferred<Type>,
  defaults: EventInit = {},
  Base: new (type: string, init?: never) => object = hostCustomEvent(),
): EventClass<Detail, Type> {
  const name = toEventType(type, 'defineEvent(type, defaults)');
  requireDictionary(defaults, 'defaults', 'defineEvent(type, {}, Base)');
  // The host's own class is not checked, because old WebKit's constructors are objects.
  if (Base !== hostCustomEvent()) requireClass(Base);
  const { bubbles, cancelable, composed } = defaults;
  const Class = createEventClass(name, { bubbles, cancelable, composed }, Base as typeof CustomEvent);
  return Class as EventClass<Detail, Type>;
}
