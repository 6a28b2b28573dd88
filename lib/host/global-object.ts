// The ES5 builds use global-object.es5.ts in place of this file.

/** Undefined on a host that hides it, as mini-programs do. */
export function findGlobalObject(): object | undefined {
  return typeof globalThis === 'object' ? globalThis : undefined;
}
