// on<type> attributes: https://html.spec.whatwg.org/#event-handler-attributes
import { isObject } from '../host/objects';
import type { Event } from './event';
import { findEventState, setCanceled } from './event-state';
import type { EventTarget } from './event-target';
import {
  type Listener,
  ListenerFlag,
  type Run,
  addListener,
  findList,
  findListener,
  removeCallback,
} from './listener-list';
import { type TargetState, targetState } from './target-state';
import type { EventHandler } from './types';
import { requireObject, toType, wrongType } from './webidl';

/** A handler is an ordinary listener with this for its callback, which no real callback can equal. */
const handlerCallback = 'handler';

interface HandlerRun extends Run {
  slot: { value: object };
}

/** Lets a layer above the core stand between a dispatch and a handler. */
export type Guard = (run: Run) => Run;

/** The value of the attribute that `listener` stands for, or null for any other listener. */
export function handlerValue(listener: Listener): object | null {
  return listener.callback === handlerCallback ? (listener.run as HandlerRun).slot.value : null;
}

function findHandler(state: TargetState, type: string): Listener | null | undefined {
  const list = findList(state, type);
  return list && findListener(list, handlerCallback, ListenerFlag.None);
}

function getHandler(state: TargetState, type: string): object | null {
  const listener = findHandler(state, type);
  return listener ? handlerValue(listener) : null;
}

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
function createRun(slot: HandlerRun['slot']): Run {
  return function (event) {
    const { value } = slot;
    // An object that cannot be called is kept, and does nothing.
    if (typeof value === 'function' && Function.prototype.call.call(value, this, event) === false) {
      setCanceled(findEventState(event)!);
    }
  };
}

export function setHandler(state: TargetState, type: string, value: unknown, guard?: Guard): void {
  if (!isObject(value)) return removeCallback(state, type, handlerCallback, ListenerFlag.None);
  const listener = findHandler(state, type);
  if (listener) {
    (listener.run as HandlerRun).slot.value = value;
    return;
  }
  const slot = { value };
  const run = (guard ? guard(createRun(slot)) : createRun(slot)) as HandlerRun;
  run.slot = slot;
  addListener(state, type, handlerCallback, run, ListenerFlag.None);
}

export function defineHandler(
  prototype: object,
  type: string,
  set: (state: TargetState, type: string, value: unknown) => void,
): void {
  requireObject(prototype, 'prototype');
  Object.defineProperty(prototype, `on${type}`, {
    get(): unknown {
      return getHandler(targetState(this, 'this'), type);
    },
    set(value: unknown): void {
      set(targetState(this, 'this'), type, value);
    },
    enumerable: true,
    configurable: true,
  });
}

/** Declares `on<type>`. In TypeScript, add `declare on<type>: EventHandler` to the class. */
export function defineEventAttribute(prototype: object, type: string): void {
  if (typeof type !== 'string') wrongType('type', 'a string', type);
  defineHandler(prototype, type, setHandler);
}

/** Reads the slot behind `on<type>`, for a hand-written getter. */
export function getEventAttributeValue<Events, Type extends keyof Events & string>(
  target: EventTarget<Events>,
  type: Type,
): EventHandler<Events[Type]>;
export function getEventAttributeValue<E = Event>(target: EventTarget, type: string): EventHandler<E>;
export function getEventAttributeValue(target: EventTarget, type: string): unknown {
  return getHandler(targetState(target, 'target'), toType(type));
}

/** Writes the slot behind `on<type>`. A new value keeps the old one's place among the listeners; null gives it up. */
export function setEventAttributeValue<Events, Type extends keyof Events & string>(
  target: EventTarget<Events>,
  type: Type,
  value: EventHandler<Events[Type], never>,
): void;
export function setEventAttributeValue<E = Event>(
  target: EventTarget,
  type: string,
  value: EventHandler<E, never>,
): void;
export function setEventAttributeValue(target: EventTarget, type: string, value: unknown): void {
  setHandler(targetState(target, 'target'), toType(type), value);
}
