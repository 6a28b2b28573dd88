// Reading and writing properties indirectly. The ES5 builds use reflection.es5.ts in place of this file.

export const ownDescriptor: (object: object, key: PropertyKey) => PropertyDescriptor | undefined =
  Object.getOwnPropertyDescriptor;

/** Reads `key` from `prototype`, with `receiver` as `this` of a getter. */
export const readFrom: (prototype: object, key: PropertyKey, receiver: object) => unknown = Reflect.get;

/** Writes `key` as `prototype` would have it, with `receiver` as `this` of a setter. A refusal is silent. */
export const writeTo: (prototype: object, key: PropertyKey, value: unknown, receiver: object) => void = Reflect.set;
