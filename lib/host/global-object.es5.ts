// global-object.ts for engines that may have no globalThis.

/** `this` of a function that is not strict, which the UMD wrapper supplies. It needs no `eval`. */
declare const sloppyThis: object | undefined;
declare const self: object | undefined;
declare const global: object | undefined;

export function findGlobalObject(): object | undefined {
  if (typeof globalThis === 'object') return globalThis;
  // It is undefined where a tool has made all code strict.
  if (sloppyThis) return sloppyThis;
  if (typeof self === 'object') return self;
  return typeof global === 'object' ? global : undefined;
}
