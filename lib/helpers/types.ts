// The types by which the helpers take any target, and work out what its listeners get. Nothing here exists at run time.
//
// From a union of targets the compiler infers the map of only one. So a helper takes `Events | Pick<Events, Type>`, which
// asks of the others just that they have the same event for that type.
import type { Event } from '../classes/event';
import type { EventInit } from '../types/dictionaries';
import type { AcceptsOnly, HasEventMap, ListenerEvent, NamedEvent } from '../types/event-maps';

/** Anything that can be listened to, such as a `ws` socket, which has no `dispatchEvent`. */
export interface Listenable<Events = unknown, Node = unknown> extends HasEventMap<Events, Node> {
  addEventListener(type: never, listener: never): void;
  removeEventListener(type: never, listener: never): void;
}

/** Any event target, the host's included. */
export interface Target<Events = unknown, Node = unknown> extends Listenable<Events, Node> {
  dispatchEvent(event: never): boolean;
}

/**
 * The target `T` in a helper's overload for event types that are not in a map. It infers the type of the tree's
 * members as `Node`, and the only event types that a strict target takes as `Types`.
 */
export type UnmappedTarget<T, Node, Types> = T & HasEventMap<unknown, Node> & AcceptsOnly<Types>;

/** The event that a DOM target's `on<type>` attribute declares, such as `KeyboardEvent` for an element's "keydown". */
type HandlerEvent<T, Type extends string> =
  T extends Record<`on${Type}`, infer Handler>
    ? string extends Type
      ? Event
      : NonNullable<Handler> extends (event: infer E, ...rest: never) => unknown
        ? Extract<E, Event>
        : Event
    : Event;

/** What a helper's listener on `T` gets for an event type that is not in a map. */
export type UnmappedListenerEvent<T, Type extends string, Node, Receiver = T> = unknown extends Node
  ? NamedEvent<Type, HandlerEvent<T, Type>>
  : ListenerEvent<NamedEvent<Type, Event>, Node, Receiver>;

/** The arguments `detail` and `init`. The payload may be left out where its type allows null or undefined. */
export type Payload<Detail> = undefined extends Detail
  ? [detail?: Detail, init?: EventInit]
  : null extends Detail
    ? [detail?: Detail, init?: EventInit]
    : [detail: Detail, init?: EventInit];
