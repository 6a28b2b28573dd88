// https://webidl.spec.whatwg.org/#js-type-mapping
import { isObject } from '../host/objects';
import { wrongType } from './errors';

/** Converts an event type to a DOMString. */
export function toType(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'symbol') wrongType('type', 'a string', value);
  return String(value);
}

export function requireObject(value: unknown, argument: string): void {
  if (!isObject(value)) wrongType(argument, 'an object', value);
}

export function requireFunction(value: unknown, argument: string): void {
  if (typeof value !== 'function') wrongType(argument, 'a function', value);
}
