// builtins.ts for engines that may have nothing beyond ES5.
import type * as modern from './builtins';

/** `this` of a sloppy function, supplied by the UMD wrapper. It needs no `eval`. */
declare const sloppyThis: modern.HostGlobals;

export const globals = typeof globalThis === 'object' ? (globalThis as modern.HostGlobals) : sloppyThis;

// A polyfilled Symbol makes string keys, which `for...in` would show.
const hasSymbols = typeof Symbol === 'function' && typeof Symbol() === 'symbol' && !!Symbol.for;

export function sharedKey(name: string): symbol {
  return hasSymbols ? Symbol.for(name) : (`@@${name}` as unknown as symbol);
}

export const toStringTag = (hasSymbols && Symbol.toStringTag) || sharedKey('toStringTag');

const nameDescriptor = Object.getOwnPropertyDescriptor(sharedKey, 'name');

export const canRename = !nameDescriptor || !!nameDescriptor.configurable;

class ArrayTable<Key, Value> implements modern.Table<Key, Value> {
  size = 0;
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];

  get(key: Key): Value | undefined {
    return this.values[this.keys.indexOf(key)];
  }

  set(key: Key, value: Value): void {
    this.delete(key);
    this.keys.push(key);
    this.size = this.values.push(value);
  }

  delete(key: Key): void {
    const index = this.keys.indexOf(key);
    if (index < 0) return;
    this.keys.splice(index, 1);
    this.values.splice(index, 1);
    this.size--;
  }

  forEach(callback: (value: Value) => void): void {
    this.values.slice().forEach((value) => callback(value));
  }
}

class ForgetfulCache {
  get(): undefined {
    return undefined;
  }

  set(): void {}
}

export const Table: typeof modern.Table = typeof Map === 'function' ? Map : ArrayTable;

export const Cache: typeof modern.Cache = typeof WeakMap === 'function' ? WeakMap : ForgetfulCache;

export function attach(object: object, key: symbol, value: unknown): void {
  if (hasSymbols) (object as Record<symbol, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value, writable: true });
}

function findDescriptor(holder: object | null, key: string): PropertyDescriptor {
  return holder
    ? Object.getOwnPropertyDescriptor(holder, key) || findDescriptor(Object.getPrototypeOf(holder), key)
    : {};
}

export function readFrom(prototype: object, key: string, receiver: object): unknown {
  const { get, value } = findDescriptor(prototype, key);
  return get ? get.call(receiver) : value;
}

export function writeTo(prototype: object, key: string, value: unknown, receiver: object): void {
  const { get, set } = findDescriptor(prototype, key);
  if (set) set.call(receiver, value);
  else if (!get) Object.defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true });
}

export function createOverlay(members: PropertyDescriptorMap): (object: object) => void {
  return (object) =>
    Object.keys(members).forEach((key) => {
      const { get, set } = members[key];
      // An own accessor is most likely another copy's overlay, and gives way. A value that the program set stays.
      const own = Object.getOwnPropertyDescriptor(object, key);
      if (!own || own.get) Object.defineProperty(object, key, { get, set, configurable: true });
    });
}

export function requireNew(instance: unknown, name: string, method: string): void {
  // Not `instanceof`: compat's subclasses inherit from the host's prototypes.
  if (instance === globals || !(method in Object(instance))) throw new TypeError(`${name} must be called with new`);
}

export function toLoggable(error: unknown): unknown {
  // Duktape's console prints an Error as "{}".
  return globals.Duktape && error instanceof Error ? error.stack || String(error) : error;
}
