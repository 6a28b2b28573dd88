// collections.ts for engines that may have neither Map nor WeakMap.
import { works } from './attempt';
import type * as modern from './collections';
import { privateKey } from './private-key';
import { attach } from './symbols';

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

/** Under this key, a prepared object keeps the value that each `WeakTable` has for it. */
const valuesKey: unique symbol = privateKey('cached') as never;

interface PreparedKey<Value> {
  [valuesKey]?: modern.Table<object, Value>;
}

/** Stores each value on its key, and so remembers only the keys that were given to `prepareWeakKey`. */
class KeyStoredTable<Key extends object, Value> implements modern.WeakTable<Key, Value> {
  get(key: Key): Value | undefined {
    return (key as PreparedKey<Value>)[valuesKey]?.get(this);
  }

  set(key: Key, value: Value): void {
    (key as PreparedKey<Value>)[valuesKey]?.set(this, value);
  }
}

export const Table: typeof modern.Table = works(() => new Map()) ? Map : ArrayTable;

export const WeakTable: typeof modern.WeakTable = works(() => new WeakMap()) ? WeakMap : KeyStoredTable;

export function prepareWeakKey(object: object): void {
  if (WeakTable === KeyStoredTable) attach(object, valuesKey, new ArrayTable());
}
