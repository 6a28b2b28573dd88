// The ways in which the polyfills change the host's objects.
import { WeakTable } from '../host/collections';
import { defineAccessor } from '../host/functions';
import { globals } from '../host/globals';
import { defineHidden, hasOwn, isObject, prototypeChain } from '../host/objects';
import { privateKey } from '../host/private-key';
import { ownDescriptor } from '../host/reflection';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

export function setGlobal(name: string, value: unknown): void {
  // A global that was declared with `var` cannot be redefined, only assigned.
  const existing = Object.getOwnPropertyDescriptor(globals, name);
  if (existing && !existing.configurable) globals[name] = value;
  else defineHidden(globals, name, value);
}

/** False for a frozen object, and for `Object.prototype` of any realm, which a test's stub may lead to. */
export function canPatch(holder: object): boolean {
  return Object.isExtensible(holder) && Object.getPrototypeOf(holder) !== null;
}

/** Puts `method` in the place of the holder's method, and keeps whether that was enumerable. */
export function replaceMethod(holder: object, name: string, method: unknown): void {
  // Old WebKit's methods can be assigned, but not redefined.
  if (ownDescriptor(holder, name)?.writable) (holder as Record<string, unknown>)[name] = method;
  else defineHidden(holder, name, method);
}

/**
 * Adds an attribute that the standard makes read-only. A program may have been assigning it to make up for its absence,
 * so an assignment goes on creating an own property.
 */
export function addAttribute<Instance extends object>(
  prototype: object,
  name: string,
  read: (instance: Instance) => unknown,
): void {
  defineAccessor(prototype, name, {
    get(this: Instance): unknown {
      return read(this);
    },
    set(this: Instance, value: unknown): void {
      if (!Object.isExtensible(this)) return;
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
    enumerable: true,
    configurable: true,
  });
}

/** The object in the prototype chain of `heir` on which its `addEventListener` is defined. */
export function findHolder(heir: unknown): object | undefined {
  return isObject(heir) ? prototypeChain(heir).filter((each) => hasOwn(each, 'addEventListener'))[0] : undefined;
}

/** A value for each of the host's objects, which may be frozen. Without `WeakMap` it is kept in a hidden property. */
export class SideTable<Value> {
  private readonly table = new WeakTable<object, Value>();
  private readonly key: symbol;

  constructor(name: string) {
    this.key = privateKey(name);
  }

  get(object: object): Value | undefined {
    return hasOwn(object, this.key) ? (object as Record<symbol, Value>)[this.key] : this.table.get(object);
  }

  set(object: object, value: Value): void {
    this.table.set(object, value);
    const wasKept = this.table.get(object) !== undefined;
    if (!wasKept && Object.isExtensible(object)) defineHidden(object, this.key, value);
  }
}
