// Property keys that programs do not come across. The ES5 builds use symbols.es5.ts in place of this file.

export const hasSymbols: boolean = true;

/** A key that all code agrees on, in every realm. */
export function sharedKey(name: string): symbol {
  return Symbol.for(name);
}

/** Sets the property of a `sharedKey`, in the quickest way that hides it from `for...in` and JSON. */
export function attach(object: object, key: symbol, value: unknown): void {
  (object as Record<symbol, unknown>)[key] = value;
}

export const ownSymbols: (object: object) => symbol[] = Object.getOwnPropertySymbols;

export const toStringTag: symbol = Symbol.toStringTag;
