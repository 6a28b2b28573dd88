import type { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event-and-target';
import type { EventType } from '../classes/event-maps';
import { attachForeignRecord } from '../classes/foreign-event';
import { overlayMembers } from '../classes/foreign-overlay';
import { extendable } from '../host/builtins';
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
  // A host's event needs an overlay and a record. With the overlay here, no event has to change its prototype,
  // and it lies beneath subclasses, whose calls to `super` then reach our dispatch.
  const isForeign = prototype.stopPropagation !== Event.prototype.stopPropagation && 'eventPhase' in prototype;
  class DefinedEvent extends extendable(Base as typeof CustomEvent) {
    constructor(detail?: Detail, init?: EventInit) {
      super(type, withDetail(detail, init, fixed));
      if (isForeign) attachForeignRecord(this, prototype);
    }
  }
  if (isForeign) Object.defineProperties(DefinedEvent.prototype, overlayMembers(prototype, Event.prototype));
  return Object.defineProperty(DefinedEvent, 'type', {
    value: type,
    enumerable: true,
  }) as unknown as EventClass<Detail>;
}
