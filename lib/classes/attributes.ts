// on<type> attributes.
import { defineHandler, getHandler, setHandler } from '../listeners/handlers';
import { targetRecordOf } from '../records/target-record';
import type { Knowing, ListenerEvent, Mapped, MappedEvent } from '../types/event-maps';
import { toType } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import type { Event } from './event';
import type { EventListener, EventTarget } from './event-target';

/** The value of an `on<type>` attribute. Returning `false` cancels the event. */
export type EventHandler<E = Event, This = EventTarget> = EventListener<E, This> | null;

/** A member of a tree of `Node`s, which is any target unless `Node` is known. */
export type Member<Node> = unknown extends Node ? EventTarget : Node;

/** An `on<type>` attribute for each type of a map: `interface Widget extends EventHandlers<WidgetEvents, Widget> {}`. */
export type EventHandlers<Events, Node = unknown, Receiver = Node> = {
  [Type in keyof Events & string as `on${Type}`]: EventHandler<
    ListenerEvent<Events[Type], Node, Receiver>,
    Member<Receiver>
  >;
};

/** Declares `on<type>`. In TypeScript, `EventHandlers` gives it its type. */
export function defineEventAttribute<Type extends Types, Types extends string = string>(
  prototype: object & Knowing<Types>,
  type: Type,
): void {
  if (typeof type !== 'string') wrongType('type', 'a string', type);
  defineHandler(prototype, type, setHandler);
}

/** Reads the slot behind `on<type>`, for a hand-written getter. */
export function getEventAttributeValue<Events, Type extends keyof Events & string, Node = unknown>(
  target: EventTarget & Mapped<Events, Node>,
  type: Type,
): EventHandler<MappedEvent<Events, Type, Node, Node>, Member<Node>>;
export function getEventAttributeValue<E = Event, Types extends string = string, Type extends Types = Types>(
  target: EventTarget & Knowing<Types>,
  type: Type,
): EventHandler<E>;
export function getEventAttributeValue(target: EventTarget, type: string): unknown {
  return getHandler(targetRecordOf(target, 'target'), toType(type));
}

/** Writes the slot behind `on<type>`. A new value keeps the old one's place among the listeners; null gives it up. */
export function setEventAttributeValue<Events, Type extends keyof Events & string, Node = unknown>(
  target: EventTarget & Mapped<Events, Node>,
  type: Type,
  value: EventHandler<MappedEvent<Events, Type, Node, Node>, never>,
): void;
export function setEventAttributeValue<E = Event, Types extends string = string, Type extends Types = Types>(
  target: EventTarget & Knowing<Types>,
  type: Type,
  value: EventHandler<E, never>,
): void;
export function setEventAttributeValue(target: EventTarget, type: string, value: unknown): void {
  setHandler(targetRecordOf(target, 'target'), toType(type), value);
}
