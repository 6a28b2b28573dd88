// The constructor of a mixed-in class is not ours, so each instance gets its record when it is first used.
import { WeakTable } from '../../host/collections';
import { hasOwn, prototypeOf } from '../../host/objects';
import { mixinKey, targetKey } from '../../records/keys';
import { createTargetRecord, findTargetRecord, initializeTarget } from '../../records/target-record';
import type { TargetRecord } from '../../records/types/target';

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
export function recordOnFirstUse(this: object): TargetRecord | undefined {
  if (isDeclaredPrototype(this) || isClassInstance(prototypeOf(this)!)) return undefined;
  if (Object.isExtensible(this)) {
    initializeTarget(this);
    return findTargetRecord(this);
  }
  if (!frozenRecords.get(this)) frozenRecords.set(this, createTargetRecord(this));
  return frozenRecords.get(this);
}
