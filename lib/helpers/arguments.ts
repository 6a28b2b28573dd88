import type { EventTarget } from '../classes/event-and-target';
import { isObject } from '../host/objects';
import { wrongType } from '../webidl/errors';

/** Accepts anything that can be listened to. */
export function toListenable(value: unknown, argument: string): EventTarget {
  const target = value as Partial<EventTarget>;
  return isObject(target) && target.addEventListener && target.removeEventListener
    ? (target as EventTarget)
    : wrongType(argument, 'an EventTarget', value);
}

/** Accepts anything that has a target's three methods. */
export function toAnyTarget(value: unknown, argument: string): EventTarget {
  const target = toListenable(value, argument);
  return (target as Partial<EventTarget>).dispatchEvent ? target : wrongType(argument, 'an EventTarget', value);
}
