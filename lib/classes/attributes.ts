// on<type> attributes.
import { defineHandler, getHandler, recordForHandler, setHandler } from '../listeners/handlers';
import type { AcceptsOnly, HasEventMap, ListenerEvent, MappedEvent } from '../types/event-maps';
import type { HostCallback, IfHostEvent } from '../types/host-event';
import { toType } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import type { Event } from './event';
import type { EventListener, EventTarget } from './event-target';

/** The value of an `on<type>` attribute. Returning `false` cancels the event. */
export type EventHandler<E = Event, This = EventTarget> =
  EventListener<E, This> | IfHostEvent<HostCallback<E, This>> | null;

/** A member of a tree of `Node`s: `Node` if that is known, and otherwise any `EventTarget`. */
export type TreeMember<Node> = unknown extends Node ? EventTarget : Node;

/**
 * Declares an `on<type>` attribute for each type of an event map, as in `interface Widget extends
 * EventHandlers<WidgetEvents, Widget> {}`. `defineEventAttribute` creates them.
 */
export type EventHandlers<Events, Node = unknown, Receiver = Node> = {
  [Type in keyof Events & string as `on${Type}`]: EventHandler<
    ListenerEvent<Events[Type], Node, Receiver>,
    TreeMember<Receiver>
  >;
};

/**
 * Gives a class an `on<type>` attribute, like an element's `onclick`. Pass the class's prototype. In TypeScript,
 * declare the attribute with `EventHandler` or `EventHandlers`.
 * @example
 * ```ts
 * import { Event, type EventHandler, EventTarget, defineEventAttribute } from 'event-target-tree';
 *
 * class Socket extends EventTarget {
 *   onopen: EventHandler = null;
 * }
 * defineEventAttribute(Socket.prototype, 'open');
 *
 * const socket = new Socket();
 * socket.onopen = (event) => console.log(event.type);
 * socket.dispatchEvent(new Event('open')); // → open
 * ```
 */
export function defineEventAttribute<Type extends Types, Types extends string = string>(
  prototype: object & AcceptsOnly<Types>,
  type: Type,
): void {
  if (typeof type !== 'string') wrongType('type', 'a string', type);
  defineHandler(prototype, type, setHandler);
}

/** Returns a target's `on<type>` handler, or null. It is for a class that writes the attribute's getter by hand. */
export function getEventAttributeValue<Events, Type extends keyof Events & string, Node = unknown>(
  target: EventTarget & HasEventMap<Events, Node>,
  type: Type,
): EventHandler<MappedEvent<Events, Type, Node, Node>, TreeMember<Node>>;
/** Returns a target's `on<type>` handler, or null. It is for a class that writes the attribute's getter by hand. */
export function getEventAttributeValue<E = Event, Types extends string = string, Type extends Types = Types>(
  target: EventTarget & AcceptsOnly<Types>,
  type: Type,
): EventHandler<E>;
export function getEventAttributeValue(target: EventTarget, type: string): unknown {
  type = toType(type);
  return getHandler(recordForHandler(target, type), type);
}

/**
 * Sets a target's `on<type>` handler, for a class that writes the attribute's setter by hand. A new handler keeps the
 * old one's position among the listeners, and null removes the handler.
 */
export function setEventAttributeValue<Events, Type extends keyof Events & string, Node = unknown>(
  target: EventTarget & HasEventMap<Events, Node>,
  type: Type,
  value: EventHandler<MappedEvent<Events, Type, Node, Node>, never>,
): void;
/**
 * Sets a target's `on<type>` handler, for a class that writes the attribute's setter by hand. A new handler keeps the
 * old one's position among the listeners, and null removes the handler.
 */
export function setEventAttributeValue<E = Event, Types extends string = string, Type extends Types = Types>(
  target: EventTarget & AcceptsOnly<Types>,
  type: Type,
  value: EventHandler<E, never>,
): void;
export function setEventAttributeValue(target: EventTarget, type: string, value: unknown): void {
  type = toType(type);
  setHandler(recordForHandler(target, type), type, value);
}
