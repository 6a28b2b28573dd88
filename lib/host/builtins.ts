// The built-ins that ES5 engines lack. The ES5 builds swap this file for builtins.es5.ts.

/** The part of `Map` that the library uses. */
export interface Table<Key, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
  forEach(callback: (value: Value) => void): void;
}

/** A weak cache. It may forget, as it does at once where there is no `WeakMap`. */
export type Cache<Key, Value> = Pick<Table<Key, Value>, 'get' | 'set'>;

/** What a host may offer. Nothing here can be taken for granted. */
export interface HostGlobals {
  [name: string]: unknown;
  DOMException?: new (message: string, name: string) => Error;
  console?: Partial<Record<'error' | 'warn' | 'log', (...values: unknown[]) => void>>;
  performance?: { now?: () => number };
  print?: (value: unknown) => void;
  process?: { nextTick?: (task: () => void) => void; emit?: (name: string, value: unknown) => void };
  reportError?: (error: unknown) => void;
  setTimeout?: (task: () => void, delay: number) => unknown;
}

export const globals = globalThis as HostGlobals;

export const toStringTag: typeof Symbol.toStringTag = Symbol.toStringTag;

/** Whether a function's `name` can be redefined. */
export const canRename: boolean = true;

/** A property key that every copy of the library agrees on, in every realm. */
export const sharedKey: (name: string) => symbol = Symbol.for;

export const Table: new <Key, Value>() => Table<Key, Value> = Map;

export const Cache: new <Key extends object, Value>() => Cache<Key, Value> = WeakMap;

/** Sets a `sharedKey` property, in the cheapest way that hides it from `for...in` and JSON. */
export function attach(object: object, key: symbol, value: unknown): void {
  (object as Record<symbol, unknown>)[key] = value;
}

/** Reads `key` from `prototype`, with `receiver` as `this` of a getter. */
export const readFrom: (prototype: object, key: string, receiver: object) => unknown = Reflect.get;

/** Writes `key` as `prototype` would have it, with `receiver` as `this` of a setter. */
export const writeTo: (prototype: object, key: string, value: unknown, receiver: object) => unknown = Reflect.set;

/** Returns a function that lays `members` over those that an object inherits, for good. */
export function createOverlay(members: PropertyDescriptorMap): (object: object, prototype: object) => void {
  // Slipping in a prototype takes a tenth of the time of defining the members on each object.
  const layers = new Cache<object, object>();
  return (object, prototype) => {
    if (!layers.get(prototype)) layers.set(prototype, Object.create(prototype, members));
    Object.setPrototypeOf(object, layers.get(prototype)!);
  };
}

/** Refuses a call without `new`, told by a method that instances have. Real classes see to that themselves. */
export const requireNew: ((instance: unknown, name: string, method: string) => void) | undefined = undefined;

/** Prepares an error for a console that would not show it. Modern ones all do. */
export const toLoggable: ((error: unknown) => unknown) | undefined = undefined;
