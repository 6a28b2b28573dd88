import type { AddEventListenerOptions, EventListenerOptions } from '../types/dictionaries';
import type {
  AcceptsOnly,
  EventsIn,
  ListenerEvent,
  MappedEvent,
  NamedEvent,
  OnlyEventType,
  WhenCompared,
} from '../types/event-maps';
import type { HostOptions } from '../types/host-event';
import type { AnyEvent } from './event';
import { type AcceptedListener, EventTarget, type PlainListener } from './event-target';

/** The events of the union `E` that have a payload. */
type WithDetail<E> = E extends { detail: unknown } ? E : never;

/**
 * What a dispatched `E` must also be, given the map's `Known` events. Every event is assignable to a plain `Event` in
 * the map, so one with a payload is held to the map's events that have a payload.
 */
type PayloadCheck<E, Known> = E extends { detail: unknown }
  ? [WithDetail<Known>] extends [never]
    ? unknown
    : WithDetail<Known>
  : unknown;

/** The `type` of a class from `defineEvent`, if its events are among the map's. */
type KnownEventType<Type, Events> = OnlyEventType<Type> &
  (NamedEvent<Type, never> extends EventsIn<Events> ? unknown : never);

/** An `EventTarget` whose methods, and the helpers, compile only with the event types and the events of its map. */
export interface StrictEventTarget<Events, Node = unknown>
  extends EventTarget<Events, Node>, AcceptsOnly<keyof Events & string, EventsIn<Events>> {
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends string>(
    type: KnownEventType<Type, Events>,
    callback: AcceptedListener<ListenerEvent<NamedEvent<Type, never>, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  // The next two are for unions of targets, as in EventTarget.
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener(
    type: keyof Events & string,
    callback: PlainListener,
    options?: HostOptions<'addEventListener', AddEventListenerOptions | boolean>,
  ): void;
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<Events[Type]> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends string>(
    type: KnownEventType<Type, Events>,
    callback: AcceptedListener<ListenerEvent<NamedEvent<Type, never>, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener(
    type: keyof Events & string,
    callback: PlainListener,
    options?: HostOptions<'removeEventListener', EventListenerOptions | boolean>,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<Events[Type]> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Calls the listeners on the event's path, synchronously. Returns false if one of them canceled the event. */
  dispatchEvent<E extends AnyEvent>(event: E & EventsIn<Events> & PayloadCheck<E, EventsIn<Events>>): boolean;
}

/**
 * An `EventTarget` for which a misspelled event type, or an event that is not in its map, does not compile. At run time
 * it is the same class.
 * @example
 * ```ts
 * import { CustomEvent, StrictEventTarget } from 'event-target-tree';
 *
 * const job = new StrictEventTarget<{ progress: CustomEvent<number> }>();
 * job.addEventListener('progress', (event) => console.log(event.detail));
 * job.dispatchEvent(new CustomEvent('progress', { detail: 50 })); // → 50
 * ```
 */
export const StrictEventTarget = EventTarget as unknown as {
  readonly prototype: EventTarget;
  new <Events, Node = unknown>(): StrictEventTarget<Events, Node>;
};
