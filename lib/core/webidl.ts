// Argument conversion and property layout, as Web IDL has them: https://webidl.spec.whatwg.org/
import { canRename, toStringTag } from '../host/builtins';
import { isObject } from '../host/objects';

export function wrongType(argument: string, expected: string, value: unknown): never {
  throw new TypeError(`"${argument}" must be ${expected} (got ${value === null ? 'null' : typeof value})`);
}

export function missingArguments(operation: string, names: string): never {
  throw new TypeError(`${operation} requires ${names}`);
}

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

/** Gives a class the layout of an interface: enumerable members, a tag, and a name that outlives minifiers. */
export function defineInterface(constructor: { prototype: object }, name: string): void {
  const { prototype } = constructor;
  for (const member of Object.getOwnPropertyNames(prototype)) {
    // A whole descriptor, because MuJS resets the attributes that one leaves out.
    const descriptor = Object.getOwnPropertyDescriptor(prototype, member)!;
    descriptor.enumerable = member !== 'constructor';
    Object.defineProperty(prototype, member, descriptor);
  }
  Object.defineProperty(prototype, toStringTag, { value: name, configurable: true });
  // Before ES2015 a function's name cannot be changed.
  if (canRename) Object.defineProperty(constructor, 'name', { value: name });
}
