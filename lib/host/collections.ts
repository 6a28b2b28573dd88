// Maps and weak maps. The ES5 builds use collections.es5.ts in place of this file.

/** The part of `Map` that the library uses. */
export interface Table<Key, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
  delete(key: Key): unknown;
  forEach(callback: (value: Value, key: Key) => void): void;
}

export const Table: new <Key, Value>() => Table<Key, Value> = Map;

/** The part of `WeakMap` that the library uses. On an engine that has none, a cache forgets most keys at once. */
export type Cache<Key, Value> = Pick<Table<Key, Value>, 'get' | 'set'>;

export const Cache: new <Key extends object, Value>() => Cache<Key, Value> = WeakMap;

/** Has caches remember an object that the library made, even on an engine that has no `WeakMap`. */
export function makeCacheable(_object: object): void {}
