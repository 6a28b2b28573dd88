import type { CustomEvent } from '../core/custom-event';
import type { EventInit } from '../core/types';
import { requireFunction, requireObject, toType } from '../core/webidl';
import { type Payload, withDetail } from './emit';
import { hostCustomEvent } from './event-class';

export interface EventClass<Detail> {
  new (...payload: Payload<Detail>): CustomEvent<Detail>;
  readonly prototype: CustomEvent<Detail>;
  readonly type: string;
}

/**
 * Makes an event class with a fixed type: `new Hit(detail, init)`.
 * @param Base By default the host's CustomEvent, whose events every target accepts. Pass this
 * library's for events that stay on its targets: they dispatch several times faster.
 */
export function defineEvent<Detail = void>(
  type: string,
  defaults: EventInit = {},
  Base: new (type: string, init?: never) => object = hostCustomEvent(),
): EventClass<Detail> {
  type = toType(type);
  requireObject(defaults, 'defaults');
  requireFunction(Base, 'Base');
  const fixed = withDetail(null, defaults);
  class DefinedEvent extends (Base as typeof CustomEvent) {
    constructor(detail?: Detail, init?: EventInit) {
      super(type, withDetail(detail, init, fixed));
    }
  }
  return Object.defineProperty(DefinedEvent, 'type', {
    value: type,
    enumerable: true,
  }) as unknown as EventClass<Detail>;
}
