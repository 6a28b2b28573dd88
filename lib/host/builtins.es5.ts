// builtins.ts for engines that may have nothing beyond ES5.
import type * as modern from './builtins';
import { hasOwn } from './objects';

/** `this` of a sloppy function, supplied by the UMD wrapper. It needs no `eval`. */
declare const sloppyThis: object | undefined;
declare const self: object | undefined;
declare const global: object | undefined;
declare const Duktape: object | undefined;

// Where all code is made strict, a sloppy function is not to be had.
export const legacyGlobal =
  sloppyThis || (typeof self === 'object' ? self : typeof global === 'object' ? global : undefined);

// A polyfilled Symbol makes string keys, which `for...in` would show.
const hasSymbols = typeof Symbol === 'function' && typeof Symbol() === 'symbol' && !!Symbol.for;

export function sharedKey(name: string): symbol {
  return hasSymbols ? Symbol.for(name) : (`@@${name}` as unknown as symbol);
}

export function libraryKey(name: string): symbol {
  return sharedKey(`event-target-tree.${name}`);
}

export const toStringTag = (hasSymbols && Symbol.toStringTag) || sharedKey('toStringTag');

const nameDescriptor = Object.getOwnPropertyDescriptor(sharedKey, 'name');

export const canRename = !nameDescriptor || !!nameDescriptor.configurable;

export const canResize = canRename && !!Object.getOwnPropertyDescriptor(sharedKey, 'length')!.configurable;

class ArrayTable<Key, Value> implements modern.Table<Key, Value> {
  size = 0;
  private readonly keys: Key[] = [];
  private readonly values: Value[] = [];

  get(key: Key): Value | undefined {
    return this.values[this.keys.indexOf(key)];
  }

  set(key: Key, value: Value): void {
    const index = this.keys.indexOf(key);
    if (index < 0) this.size = this.keys.push(key);
    this.values[index < 0 ? this.size - 1 : index] = value;
  }

  delete(key: Key): void {
    const index = this.keys.indexOf(key);
    if (index < 0) return;
    this.keys.splice(index, 1);
    this.values.splice(index, 1);
    this.size--;
  }

  forEach(callback: (value: Value, key: Key) => void): void {
    this.keys.slice().forEach((key) => {
      const index = this.keys.indexOf(key);
      if (index >= 0) callback(this.values[index], key);
    });
  }
}

/** Where an object that was made cacheable keeps its values, by cache. */
const cachedKey = libraryKey('cached');

type Cacheable = Record<symbol, modern.Table<unknown, never> | undefined>;

class ForgetfulCache {
  get(key: object): undefined {
    const values = (key as Cacheable)[cachedKey];
    return values && values.get(this);
  }

  set(key: object, value: unknown): void {
    const values = (key as Cacheable)[cachedKey];
    if (values) values.set(this, value as never);
  }
}

export function makeCacheable(object: object): void {
  if (typeof WeakMap !== 'function') attach(object, cachedKey, new ArrayTable());
}

export const Table: typeof modern.Table = typeof Map === 'function' ? Map : ArrayTable;

export const Cache: typeof modern.Cache = typeof WeakMap === 'function' ? WeakMap : ForgetfulCache;

export function attach(object: object, key: symbol, value: unknown): unknown {
  return hasSymbols
    ? ((object as Record<symbol, unknown>)[key] = value)
    : Object.defineProperty(object, key, { value });
}

/** MuJS's `getOwnPropertyDescriptor` finds inherited properties too. */
export function ownDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  return hasOwn(object, key) ? Object.getOwnPropertyDescriptor(object, key) : undefined;
}

export function ownSymbols(object: object): symbol[] {
  return hasSymbols ? Object.getOwnPropertySymbols(object) : [];
}

function findDescriptor(holder: object | null, key: PropertyKey): PropertyDescriptor {
  return holder
    ? Object.getOwnPropertyDescriptor(holder, key) || findDescriptor(Object.getPrototypeOf(holder), key)
    : {};
}

export function readFrom(prototype: object, key: PropertyKey, receiver: object): unknown {
  const { get, value } = findDescriptor(prototype, key);
  return get ? get.call(receiver) : value;
}

export function writeTo(prototype: object, key: PropertyKey, value: unknown, receiver: object): void {
  const { get, set } = findDescriptor(prototype, key);
  if (set) set.call(receiver, value);
  else if (!get && !Object.isFrozen(receiver)) {
    Object.defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true });
  }
}

/** Old WebKit and Chrome keep an event's attributes as own properties that cannot be changed. */
export function createStandIn<T extends object>(original: T): T | undefined {
  const own = ownDescriptor(original, 'eventPhase');
  if (!own || own.get) return undefined;
  const standIn = Object.create(Object.getPrototypeOf(original));
  const forward = (key: keyof T): PropertyDescriptor => ({
    get(): unknown {
      const value = original[key];
      return typeof value === 'function' && !hasOwn(original, key) ? value.bind(original) : value;
    },
    set: (value) => (original[key] = value),
    enumerable: true,
    configurable: true,
  });
  for (const key in original) if (key !== 'constructor') Object.defineProperty(standIn, key, forward(key));
  return standIn;
}

export function overlay(object: object, _prototype: object, createMembers: () => PropertyDescriptorMap): void {
  const members = createMembers();
  Object.keys(members).forEach((key) => {
    const { get, set } = members[key];
    // An own accessor is most likely another copy's overlay, and gives way. A value that the program set stays.
    const own = ownDescriptor(object, key);
    if (!own || own.get) Object.defineProperty(object, key, { get, set, configurable: true });
  });
}

/** A compiled class calls its base without `new`, which the host's classes refuse. */
export function extendable<Class extends object>(Base: Class): Class {
  const Constructor = Base as new (type: unknown, init: unknown) => { __proto__: object };
  try {
    (Base as (type: string) => void).call(Object.create(Constructor.prototype), '');
    return Base;
  } catch {
    // It needs a bridge.
  }
  function Bridge(this: object, type: unknown, init: unknown): object {
    if (typeof Reflect === 'object') return Reflect.construct(Constructor, [type, init], this.constructor);
    const made = new Constructor(type, init);
    made.__proto__ = Object.getPrototypeOf(this);
    return made;
  }
  Bridge.prototype = Constructor.prototype;
  // Old WebKit's constructors are no functions, and their heirs would lose `call`.
  if (typeof Base === 'function') (Bridge as unknown as { __proto__: object }).__proto__ = Base;
  return Bridge as unknown as Class;
}

function calledWithoutNew(name: string): never {
  throw new TypeError(`${name} must be called with new`);
}

/**
 * Not by `instanceof`: compat's subclasses inherit from the host's prototypes.
 */
export function requireNew(instance: Record<string, unknown> | undefined, name: string, method: string): unknown {
  return (instance && instance !== legacyGlobal && instance[method]) || calledWithoutNew(name);
}

export function toLoggable(error: unknown): unknown {
  // Duktape's console prints an Error as "{}".
  return typeof Duktape === 'object' && error instanceof Error ? error.stack || String(error) : error;
}
