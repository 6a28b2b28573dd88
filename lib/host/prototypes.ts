import { globals, readGlobal } from './globals';
import { hasOwn, isObject } from './objects';
import { ownDescriptor } from './reflection';
import { toStringTag } from './symbols';
import { wellKnownSymbol } from './well-known';

/** The prototype of one of the host's interfaces, whether or not that can be constructed. */
export function hostPrototype(name: string): object | undefined {
  const found = readGlobal(name);
  return isObject(found) ? (found as { prototype?: object }).prototype : undefined;
}

/** Returns false on an engine that cannot change an object's prototype. */
export function setPrototype(object: object, prototype: object | null): boolean {
  if (!Object.setPrototypeOf) return false;
  Object.setPrototypeOf(object, prototype);
  return true;
}

/** Whether `value` inherits from `prototype`. Unlike `instanceof`, it cannot be overridden. */
export function isInstance(value: unknown, prototype: object): boolean {
  return Object.prototype.isPrototypeOf.call(prototype, value as object);
}

/** Hermes has the symbol, but ignores it on a function. */
function obeysHasInstance(): boolean {
  if (typeof wellKnownSymbol('hasInstance') !== 'symbol') return false;
  return {} instanceof Object.defineProperty(function () {}, Symbol.hasInstance, { value: () => true });
}

/**
 * Makes whatever inherits from `prototype` pass `instanceof constructor` too, though not for its
 * subclasses. Returns false on an engine that cannot do it.
 */
export function extendInstanceof(constructor: object, prototype: object): boolean {
  if (!obeysHasInstance()) return false;
  Object.defineProperty(constructor, Symbol.hasInstance, {
    configurable: true,
    value(this: { prototype: object }, value: unknown): boolean {
      return isInstance(value, this.prototype) || (this === constructor && isInstance(value, prototype));
    },
  });
  return true;
}

/** Web IDL gives the prototype of each interface a tag, as a plain value. */
export function hasOwnTag(prototype: object): boolean {
  return typeof ownDescriptor(prototype, toStringTag)?.value === 'string';
}

/** The name of the class that has this very prototype, or '' if it does not tell. */
export function interfaceNameOf(prototype: object): string {
  if (hasOwnTag(prototype)) return (prototype as Record<symbol, string>)[toStringTag];
  return (hasOwn(prototype, 'constructor') && prototype.constructor?.name) || '';
}

/** Whether `prototype` is that of one of the host's global classes. A program's own globals are enumerable. */
export function isGlobalInterface(prototype: object): boolean {
  const name = interfaceNameOf(prototype);
  return hostPrototype(name) === prototype && (hasOwnTag(prototype) || !ownDescriptor(globals, name)?.enumerable);
}
