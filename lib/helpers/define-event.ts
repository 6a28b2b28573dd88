import type { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event-and-target';
import type { EventType } from '../classes/event-maps';
import { attachForeignRecord } from '../classes/foreign-event';
import { overlayMembers } from '../classes/foreign-overlay';
import { extendable } from '../host/builtins';
import { hasMember } from '../host/objects';
import { setPrototype } from '../host/prototypes';
import { findEventRecord } from '../records/event-record';
import type { EventInit } from '../records/options';
import { requireFunction, requireObject, toType } from '../webidl/conversions';
import { type Payload, withDetail } from './emit';
import { hostCustomEvent } from './event-class';

export interface EventClass<Detail> {
  new (...payload: Payload<Detail>): CustomEvent<Detail>;
  readonly prototype: CustomEvent<Detail>;
  /** A listener for this type gets a `CustomEvent<Detail>`, with no event map. */
  readonly type: EventType<CustomEvent<Detail>>;
}

/** Only an instance can tell a class of another copy of the library from one of the host's. */
function makesForeignEvents(Base: new (type: string, init?: never) => object, type: string): boolean {
  try {
    // Old WebKit has the attributes on each event, where no overlay on a prototype can reach them.
    return hasMember(Base.prototype, 'eventPhase') && !findEventRecord(new Base(type));
  } catch {
    // Each event then gets its overlay when it is first dispatched.
    return false;
  }
}

/**
 * Makes an event class with a fixed type: `new Hit(detail, init)`.
 * @param Base By default the global CustomEvent, whose events both the host's targets and ours accept. Pass
 * this library's for events that stay on its targets, or a jsdom window's for that window's.
 */
export function defineEvent<Detail = void>(
  type: string,
  defaults: EventInit = {},
  Base: new (type: string, init?: never) => object = hostCustomEvent(),
): EventClass<Detail> {
  type = toType(type);
  requireObject(defaults, 'defaults');
  // Old WebKit's constructors are objects.
  if (Base !== hostCustomEvent()) requireFunction(Base, 'Base');
  const fixed = withDetail(null, defaults);
  const { prototype } = Base;
  class DefinedEvent extends extendable(Base as typeof CustomEvent) {
    constructor(detail?: Detail, init?: EventInit) {
      super(type, withDetail(detail, init, fixed));
      if (isForeign) attachForeignRecord(this, prototype);
    }
  }
  // A host's event needs an overlay and a record. With the overlay here, no event has to change its prototype,
  // and it lies beneath subclasses, whose calls to `super` then reach our dispatch.
  const isForeign =
    makesForeignEvents(Base, type) &&
    setPrototype(DefinedEvent.prototype, Object.create(prototype, overlayMembers(prototype, Event.prototype)));
  return Object.defineProperty(DefinedEvent, 'type', {
    value: type,
    enumerable: true,
  }) as unknown as EventClass<Detail>;
}
