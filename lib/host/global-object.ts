import { isObject } from './objects';

/** Only the ES5 files have this. It is `this` of their wrapper, a function that is not strict, so it needs no `eval`. */
declare const sloppyThis: unknown;
declare const self: unknown;
declare const window: unknown;
declare const global: unknown;

/** A mini-program may give one of the names to an ordinary object. */
function isGlobalObject(value: unknown): value is object {
  return isObject(value) && 'Object' in value;
}

/** Undefined on a host that hides it, as mini-programs do. */
export function findGlobalObject(): object | undefined {
  if (typeof globalThis === 'object') return globalThis;
  if (typeof sloppyThis === 'object' && isGlobalObject(sloppyThis)) return sloppyThis;
  if (typeof self === 'object' && isGlobalObject(self)) return self;
  if (typeof window === 'object' && isGlobalObject(window)) return window;
  return typeof global === 'object' && isGlobalObject(global) ? global : undefined;
}
