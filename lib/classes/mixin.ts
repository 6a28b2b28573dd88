import { WeakTable } from '../host/collections';
import { defineHidden, hasOwn, prototypeOf } from '../host/objects';
import { type Dialect, dialectKey } from '../records/dialect';
import { mixinKey, targetKey } from '../records/keys';
import { createTargetRecord, findTargetRecord, initializeTarget } from '../records/target-record';
import type { TargetRecord } from '../records/types/target';
import type { NoEvents } from '../types/event-maps';
import { requireObject } from '../webidl/conversions';
import { EventTarget } from './event-target';

/** @internal */
export const targetMethods = ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const;

/** The records of instances that were frozen or sealed before their first use. */
const frozenRecords = /* @__PURE__ */ new WeakTable<object, TargetRecord>();

/** Whether `object` is the prototype that was mixed in, or that of a class which says so by its `constructor`. */
function isDeclaredPrototype(object: object): boolean {
  return hasOwn(object, mixinKey) || (hasOwn(object, 'constructor') && object.constructor.prototype === object);
}

/** Only a function that was declared with `class` has a `prototype` that cannot be assigned. */
function isDeclaredClass(value: unknown): boolean {
  return Object.getOwnPropertyDescriptor(Object(value), 'prototype')?.writable === false;
}

/**
 * Whether `object`, which something inherits from, is an instance of a class rather than a prototype. Inheritance
 * without `class` often leaves `constructor` out, and may use an instance as a prototype, so there we cannot tell.
 */
function isClassInstance(object: object): boolean {
  const Class = object.constructor;
  // Where `constructor` was left out, it names a base of the mixed-in class, and says nothing about this object.
  if (isDeclaredPrototype(object) || !isDeclaredClass(Class) || !(mixinKey in Class.prototype)) return false;
  const fields = object as Record<string, unknown>;
  return hasOwn(object, targetKey) || Object.keys(fields).some((key) => typeof fields[key] !== 'function');
}

/**
 * Gives an instance of a mixed-in class its record. A prototype gets none, nor does an heir of an instance. This is a
 * method of the class, since tools that copy or observe an instance leave its class's methods alone.
 */
function recordOnFirstUse(this: object): TargetRecord | undefined {
  if (isDeclaredPrototype(this) || isClassInstance(prototypeOf(this)!)) return undefined;
  if (Object.isExtensible(this)) {
    initializeTarget(this);
    return findTargetRecord(this);
  }
  if (!frozenRecords.get(this)) frozenRecords.set(this, createTargetRecord(this));
  return frozenRecords.get(this);
}

/**
 * The three methods of a target. They come with their dialect.
 * @internal
 */
export type TargetMethods = Record<(typeof targetMethods)[number], unknown> & { [dialectKey]?: Dialect };

function addMissingMethods(holder: object, methods: TargetMethods): void {
  if (!Object.isExtensible(holder)) {
    throw new TypeError('"object" is not extensible, so it cannot be given the methods of a target');
  }
  for (const method of targetMethods) {
    if (!hasOwn(holder, method)) defineHidden(holder, method, methods[method]);
  }
  defineHidden(holder, dialectKey, methods[dialectKey]);
}

function mixinPrototype(prototype: object, methods: TargetMethods): void {
  if (mixinKey in prototype || prototype === EventTarget.prototype) return;
  if (!(prototype instanceof EventTarget)) addMissingMethods(prototype, methods);
  // A prototype that inherits our methods needs this too, since a constructor in ES5 may never call its base.
  if (Object.isExtensible(prototype)) defineHidden(prototype, mixinKey, recordOnFirstUse);
}

/**
 * Makes an object or a class a target, with the three methods of `methods`, unless it is one already.
 * @internal
 */
export function mixin(value: object, methods: TargetMethods): void {
  requireObject(value, 'object');
  const prototype = typeof value === 'function' ? (value.prototype as object | undefined) : undefined;
  if (prototype) {
    mixinPrototype(prototype, methods);
  } else if (!findTargetRecord(value)) {
    addMissingMethods(value, methods);
    initializeTarget(value);
  }
}

/** Any class, as `mixinEventTarget` takes it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any[] matches every constructor
export type AnyClass = abstract new (...args: any[]) => object;

/** What `mixinEventTarget` returns for a class: the class `C`, whose instances are also `Added`. */
export type MixedClass<C extends AnyClass, Added> = Omit<C, 'prototype'> & {
  new (...args: ConstructorParameters<C>): InstanceType<C> & Added;
  prototype: InstanceType<C> & Added;
};

/**
 * Makes every instance of a class an event target, for a class that cannot extend `EventTarget`. It changes the class
 * and returns it. Methods that the class itself defines are kept.
 *
 * To give a tree to a class of your own that must stay `instanceof` the global `EventTarget`, have it extend
 * `mixinEventTarget(class extends EventTarget {})`. Do not pass a class at which the host itself fires events, such as
 * `MessagePort` or a node: our listeners would never hear those. Forward its events to a target of ours instead.
 * @example
 * ```ts
 * import { Event, mixinEventTarget } from 'event-target-tree';
 *
 * class Registry extends mixinEventTarget(class extends Map<string, number> {}) {}
 *
 * const registry = new Registry();
 * registry.addEventListener('change', () => console.log(registry.size));
 * registry.set('a', 1).dispatchEvent(new Event('change')); // → 1
 * ```
 */
export function mixinEventTarget<C extends AnyClass, Events = NoEvents, Node = unknown>(
  Class: C,
): MixedClass<C, EventTarget<Events, Node>>;
/**
 * Makes an existing object an event target. It changes the object and returns it. The object's own methods are kept.
 *
 * Do not pass an object that is another kind of target already, such as a `MessagePort` or a node. Our methods would
 * hide its listeners and the host's events, so forward its events to a target of ours instead. For an instance of your
 * own subclass of the global `EventTarget`, have that class extend `mixinEventTarget(class extends EventTarget {})`.
 */
export function mixinEventTarget<T extends object, Events = NoEvents, Node = unknown>(
  object: T,
): T & EventTarget<Events, Node>;
export function mixinEventTarget(value: object): object {
  mixin(value, EventTarget.prototype);
  return value;
}
