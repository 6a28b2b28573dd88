import { Cache } from '../host/builtins';
import { defineHidden, hasOwn } from '../host/objects';
import { mixinKey, targetKey } from '../records/keys';
import { NewTargetRecord, findTargetRecord, initializeTarget } from '../records/target-record';
import type { TargetRecord } from '../records/types';
import { requireObject } from '../webidl/conversions';
import { EventTarget } from './event-and-target';
import type { NoEvents } from './event-maps';

/** @internal */
export const targetMethods = ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const;

/** The records of instances that were frozen or sealed before their first use. */
const frozenRecords = /* @__PURE__ */ new Cache<object, TargetRecord>();

function isNamedPrototype(object: object): boolean {
  return hasOwn(object, mixinKey) || (hasOwn(object, 'constructor') && object.constructor.prototype === object);
}

/**
 * Whether an object that something inherits from is an instance. Inheritance without classes often leaves
 * `constructor` out, and may use an instance as a prototype. Under `class`, one that has fields is an instance.
 */
function isClassInstance(object: Record<string, unknown>): boolean {
  if (isNamedPrototype(object)) return false;
  const descriptor = Object.getOwnPropertyDescriptor(Object(object.constructor), 'prototype');
  const isClass = !!descriptor && !descriptor.writable;
  return isClass && (hasOwn(object, targetKey) || Object.keys(object).some((key) => typeof object[key] !== 'function'));
}

/** A method, since tools that copy or observe an instance leave its class's methods alone. */
function recordOnFirstUse(this: object): TargetRecord | undefined {
  if (isNamedPrototype(this) || isClassInstance(Object.getPrototypeOf(this))) return undefined;
  if (Object.isExtensible(this)) {
    initializeTarget(this);
    return findTargetRecord(this);
  }
  if (!frozenRecords.get(this)) frozenRecords.set(this, new NewTargetRecord(this));
  return frozenRecords.get(this);
}

/**
 * Makes an object or a class a target, with the three methods of `methods`.
 * @internal
 */
export function mixin(value: object, methods: Record<(typeof targetMethods)[number], unknown>): object {
  requireObject(value, 'object');
  const isClass = typeof value === 'function' && !!value.prototype;
  const holder: object = isClass ? (value as Class).prototype : value;
  if (isClass ? holder instanceof EventTarget || mixinKey in holder : findTargetRecord(holder)) return value;
  if (!Object.isExtensible(holder)) {
    throw new TypeError('"object" is not extensible, so it cannot be given the methods of a target');
  }
  for (const method of targetMethods) if (!hasOwn(holder, method)) defineHidden(holder, method, methods[method]);
  if (isClass) defineHidden(holder, mixinKey, recordOnFirstUse);
  else initializeTarget(holder);
  return value;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any[] matches every constructor
export type Class = abstract new (...args: any[]) => object;

/** The class `C`, whose instances are also `Added`. */
export type MixedClass<C extends Class, Added> = Omit<C, 'prototype'> & {
  new (...args: ConstructorParameters<C>): InstanceType<C> & Added;
  prototype: InstanceType<C> & Added;
};

/**
 * Makes an object, or every instance of a class, a target that can be linked into trees.
 * Changes its argument and returns it. Methods that the object or class itself defines are kept.
 */
export function mixinEventTarget<C extends Class, Events = NoEvents, Node = unknown>(
  Class: C,
): MixedClass<C, EventTarget<Events, Node>>;
export function mixinEventTarget<T extends object, Events = NoEvents, Node = unknown>(
  object: T,
): T & EventTarget<Events, Node>;
export function mixinEventTarget(value: object): object {
  return mixin(value, EventTarget.prototype);
}
