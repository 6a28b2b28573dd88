import type { AddEventListenerOptions, EventListenerOptions } from '../types/dictionaries';
import type {
  EventsIn,
  Knowing,
  ListenerEvent,
  Mapped,
  MappedEvent,
  NamedEvent,
  Naming,
  WhenCompared,
} from '../types/event-maps';
import type { AnyEvent } from './event';
import { type EventListenerOrEventListenerObject, EventTarget } from './event-target';

type WithDetail<E> = E extends { detail: unknown } ? E : never;

/** Any event fits a map's bare `Event`. One that has a payload must fit an entry that has a payload. */
type Payload<E, Known> = E extends { detail: unknown }
  ? [WithDetail<Known>] extends [never]
    ? unknown
    : WithDetail<Known>
  : unknown;

/** The `type` of a class from `defineEvent`, if its events are among the map's. */
type NamingKnown<Type, Events> = Naming<Type> & (NamedEvent<Type, never> extends EventsIn<Events> ? unknown : never);

/** An `EventTarget` whose methods, and the helpers, take only the types and the events of its map. */
export interface StrictEventTarget<Events, Node = unknown>
  extends Mapped<Events, Node>, Knowing<keyof Events & string, EventsIn<Events>> {
  addEventListener<Type extends string>(
    type: NamingKnown<Type, Events>,
    callback:
      | EventListenerOrEventListenerObject<ListenerEvent<NamedEvent<Type, never>, Node, this>, this>
      | WhenCompared<Type>
      | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback:
      EventListenerOrEventListenerObject<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  removeEventListener<Type extends string>(
    type: NamingKnown<Type, Events>,
    callback:
      | EventListenerOrEventListenerObject<ListenerEvent<NamedEvent<Type, never>, Node, this>, this>
      | WhenCompared<Type>
      | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback:
      EventListenerOrEventListenerObject<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  dispatchEvent<E extends AnyEvent>(event: E & EventsIn<Events> & Payload<E, EventsIn<Events>>): boolean;
}

/** At run time, this is `EventTarget`. */
export const StrictEventTarget = EventTarget as unknown as {
  readonly prototype: EventTarget;
  new <Events, Node = unknown>(): StrictEventTarget<Events, Node>;
};
