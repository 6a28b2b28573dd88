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

/** The part of `WeakMap` that the library uses. On an engine that has none, it keeps only prepared keys. */
export type WeakTable<Key, Value> = Pick<Table<Key, Value>, 'get' | 'set'>;

export const WeakTable: new <Key extends object, Value>() => WeakTable<Key, Value> = WeakMap;

/** Lets an object that the library made be the key of a `WeakTable`, even on an engine that has no `WeakMap`. */
export function prepareWeakKey(_object: object): void {}
