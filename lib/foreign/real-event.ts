import { isObject, prototypeOf } from '../host/objects';

/** What the library asks of an event, whoever made it. */
export interface RealEvent {
  [member: PropertyKey]: unknown;
  readonly type: string;
  readonly bubbles: boolean;
  readonly eventPhase: number;
}

/** Tells an event from an object that only has an event's fields: a real one inherits its methods, and has a phase. */
export function isRealEvent(value: unknown): value is RealEvent {
  if (!isObject(value)) return false;
  const prototype = prototypeOf(value);
  return prototype !== null && 'stopImmediatePropagation' in prototype && (value as RealEvent).eventPhase >= 0;
}
