import type { Event } from '../classes/event-and-target';
import type { Knowing, ListenerEvent, Mapped, NamedEvent } from '../classes/event-maps';

/** Anything that can be listened to, such as a `ws` socket, which has no `dispatchEvent`. */
export interface Listenable<Events = unknown, Node = unknown> extends Mapped<Events, Node> {
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
}

/** Any event target, the host's included. */
export interface Target<Events = unknown, Node = unknown> extends Listenable<Events, Node> {
  dispatchEvent(event: never): boolean;
}

/** Infers what a signature for unmapped types needs: the tree's `Node`, and the `Types` that a strict target is limited to. */
export type Unmapped<T, Node, Types> = T & Mapped<unknown, Node> & Knowing<Types>;

/** The host's targets tell a type's event by their `on<type>` attribute. */
type HostEvent<T, Type extends string> =
  T extends Record<`on${Type}`, infer Handler>
    ? string extends Type
      ? Event
      : NonNullable<Handler> extends (event: infer E, ...rest: never) => unknown
        ? Extract<E, Event>
        : Event
    : Event;

/** The event for a type that no map names. */
type UnmappedEvent<T, Type extends string> = NamedEvent<Type, HostEvent<T, Type>>;

/** What a listener on `T` gets for such a type. */
export type UnmappedListenerEvent<T, Type extends string, Node, Receiver = T> = unknown extends Node
  ? UnmappedEvent<T, Type>
  : ListenerEvent<NamedEvent<Type, Event>, Node, Receiver>;
