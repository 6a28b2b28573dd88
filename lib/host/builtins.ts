// The built-ins that ES5 engines lack. The ES5 builds swap this file for builtins.es5.ts.

/** The part of `Map` that the library uses. */
export interface Table<Key, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
  forEach(callback: (value: Value, key: Key) => void): void;
}

/** A weak cache. It may forget, as it does at once where there is no `WeakMap`. */
export type Cache<Key, Value> = Pick<Table<Key, Value>, 'get' | 'set'>;

/** The global object, on an engine that has no `globalThis`. */
export const legacyGlobal: object | undefined = undefined;

export const toStringTag: symbol = Symbol.toStringTag;

/** Whether a function's `name` can be redefined. */
export const canRename: boolean = true;

/** Whether its `length` can too. */
export const canResize: boolean = true;

/** A property key that all code agrees on, in every realm. */
export function sharedKey(name: string): symbol {
  return Symbol.for(name);
}

/** A key that every copy of the library agrees on. */
export function libraryKey(name: string): symbol {
  return Symbol.for(`event-target-tree.${name}`);
}

export const Table: new <Key, Value>() => Table<Key, Value> = Map;

/** Has caches remember an object of our own making, even where there is no `WeakMap`. */
export const makeCacheable: ((object: object) => void) | undefined = undefined;

export const Cache: new <Key extends object, Value>() => Cache<Key, Value> = WeakMap;

/** Sets a `sharedKey` property, in the cheapest way that hides it from `for...in` and JSON. The build inlines it. */
export function attach(object: object, key: symbol, value: unknown): unknown {
  return ((object as Record<symbol, unknown>)[key] = value);
}

export const ownDescriptor: (object: object, key: PropertyKey) => PropertyDescriptor | undefined =
  Object.getOwnPropertyDescriptor;

export const ownSymbols: (object: object) => symbol[] = Object.getOwnPropertySymbols;

/** Reads `key` from `prototype`, with `receiver` as `this` of a getter. */
export const readFrom: (prototype: object, key: PropertyKey, receiver: object) => unknown = Reflect.get;

/** Writes `key` as `prototype` would have it, with `receiver` as `this` of a setter. A refusal is silent. */
export const writeTo: (prototype: object, key: PropertyKey, value: unknown, receiver: object) => unknown = Reflect.set;

const layers = /* @__PURE__ */ new Cache<object, object>();

/** Lays members over those that `object` inherits from `prototype`, for good. */
export function overlay(object: object, prototype: object, createMembers: () => PropertyDescriptorMap): void {
  // Slipping in a prototype takes a tenth of the time of defining the members on each object.
  if (!layers.get(prototype)) layers.set(prototype, Object.create(prototype, createMembers()));
  Object.setPrototypeOf(object, layers.get(prototype)!);
}

/** For an event that cannot be overlaid, makes an object that can. Modern engines have no such events. */
export const createStandIn: (<T extends object>(event: T) => T | undefined) | undefined = undefined;

/** Makes a class, which may be the host's, fit to be extended by this build's classes. */
export function extendable<Class extends object>(Base: Class): Class {
  return Base;
}

/** Refuses a call without `new`, told by a method that instances have. Real classes see to that themselves. */
export const requireNew: ((instance: unknown, name: string, method: string) => void) | undefined = undefined;

/** Prepares an error for a console that would not show it. Modern ones all do. */
export const toLoggable: ((error: unknown) => unknown) | undefined = undefined;
