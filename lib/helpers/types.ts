import type { Event } from '../core/event';
import type { NoEvents, eventMap } from '../core/types';

/** Any event target, the host's included. */
export interface Target<Events = unknown> {
  readonly [eventMap]?: Events;
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
  dispatchEvent(event: never): boolean;
}

/** A target that declares no event map. */
export type UnmappedTarget = Target<NoEvents & Record<string, never>>;

/** The event for a type that no map names. The host's targets tell it by their `on<type>` attribute. */
export type HostEvent<T, Type extends string> =
  T extends Record<`on${Type}`, infer Handler>
    ? string extends Type
      ? Event
      : NonNullable<Handler> extends (event: infer E, ...rest: never) => unknown
        ? Extract<E, Event>
        : Event
    : Event;
