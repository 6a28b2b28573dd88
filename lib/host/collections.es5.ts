// collections.ts for engines that may have neither Map nor WeakMap.
import { works } from './attempt';
import type * as modern from './collections';
import { attach, libraryKey } from './symbols';

class ArrayTable<Key, Value> implements modern.Table<Key, Value> {
  size = 0;
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];

  get(key: Key): Value | undefined {
    const index = this.keys.indexOf(key);
    return index < 0 ? undefined : this.values[index];
  }

  set(key: Key, value: Value): void {
    const index = this.keys.indexOf(key);
    if (index >= 0) {
      this.values[index] = value;
      return;
    }
    this.keys.push(key);
    this.values.push(value);
    this.size++;
  }

  delete(key: Key): void {
    const index = this.keys.indexOf(key);
    if (index < 0) return;
    this.keys.splice(index, 1);
    this.values.splice(index, 1);
    this.size--;
  }

  /** Like a Map's, it skips an entry that an earlier call of `callback` has deleted. */
  forEach(callback: (value: Value, key: Key) => void): void {
    for (const key of this.keys.slice()) {
      const index = this.keys.indexOf(key);
      if (index >= 0) callback(this.values[index], key);
    }
  }
}

/** Under this key, a cacheable object keeps the value that each cache has for it. */
const cachedKey: unique symbol = libraryKey('cached') as never;

interface Cacheable<Value> {
  [cachedKey]?: modern.Table<object, Value>;
}

/** Stores each value on its key, and so remembers only the keys that were made cacheable. */
class ForgetfulCache<Key extends object, Value> implements modern.Cache<Key, Value> {
  get(key: Key): Value | undefined {
    return (key as Cacheable<Value>)[cachedKey]?.get(this);
  }

  set(key: Key, value: Value): void {
    (key as Cacheable<Value>)[cachedKey]?.set(this, value);
  }
}

export const Table: typeof modern.Table = works(() => new Map()) ? Map : ArrayTable;

export const Cache: typeof modern.Cache = works(() => new WeakMap()) ? WeakMap : ForgetfulCache;

export function makeCacheable(object: object): void {
  if (Cache === ForgetfulCache) attach(object, cachedKey, new ArrayTable());
}
