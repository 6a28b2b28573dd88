import { CustomEvent } from '../classes/custom-event';
import { isObject } from '../host/objects';
import type { EventInit } from '../types/dictionaries';
import type { EventType, NotInferred } from '../types/event-maps';
import { describeMistakenType, isOurTarget, misuse, toAnyTarget, toEventType } from './arguments';
import type { EmitArguments, IfUnmapped } from './emit-types';
import { customEventOfRealm } from './event-class';
import { withDetail } from './event-init';
import type { Target } from './types';

/** Converts a `type` that is not a string. An event, or its class, is a job for `dispatchEvent`. */
function toEmittedType(value: unknown): string {
  const got = describeMistakenType(value);
  if (got === 'an event') throw misuse('type', 'a string', got, 'target.dispatchEvent(event)');
  if (got === 'an event class') throw misuse('type', 'a string', got, 'target.dispatchEvent(new EventClass(detail))');
  return toEventType(value, 'emit(target, type, detail)');
}

function toEventInit(value: unknown): EventInit {
  if (isObject(value) && typeof value !== 'function') return value;
  const got = value === null ? 'null' : typeof value;
  throw misuse('init', 'an object', got, 'emit(target, type, { first, second }) to send several values');
}

/**
 * Dispatches a new `CustomEvent` with a payload, on any target. Returns false if a listener canceled it.
 * The event bubbles only if `init` says so, even where `type` comes from `defineEvent`.
 * @example
 * ```ts
 * import { type CustomEvent, EventTarget } from 'event-target-tree';
 * import { emit } from 'event-target-tree/helpers';
 *
 * const bus = new EventTarget<{ login: CustomEvent<string> }>();
 * bus.addEventListener('login', (event) => console.log(event.detail));
 * emit(bus, 'login', 'ada'); // → ada
 * ```
 */
export function emit<
  Events,
  Type extends (keyof Events & string) | IfUnmapped<Events, string>,
  Detail = unknown,
  Given extends string = never,
>(
  target: Target<Events>,
  // One signature serves all targets, so that a mistake gets one error. The last two members of this union accept
  // nothing that `Type` does not. They only infer the payload that an `EventType` names, and the name as it was given.
  type: Type | IfUnmapped<Events, NotInferred<Type> & EventType<{ detail: Detail }>> | (NotInferred<Type> & Given),
  // A name that is not in the map may have any arguments, so that the error points at the name and not at their number.
  ...payload: EmitArguments<Events, Type & string, NotInferred<Detail>> | (Given extends Type ? never : unknown[])
): boolean;
export function emit(value: unknown, type: unknown, detail?: unknown, init?: unknown): boolean {
  const target = toAnyTarget(value, 'target');
  const name = typeof type === 'string' ? type : toEmittedType(type);
  const eventInit = init === undefined ? { detail } : withDetail(detail, toEventInit(init));
  const event = isOurTarget(target)
    ? new CustomEvent(name, eventInit)
    : new (customEventOfRealm(target))(name, eventInit);
  return target.dispatchEvent(event);
}
