// A class field such as `onopen = null` is an own property, and so hides the attribute that the class has on its
// prototype. Before anything looks at a target's listeners of a type, such a field hands its value to the attribute.
import { findDescriptor, hasOwn, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';
import { ownDescriptor } from '../host/reflection';
import { dialectOf } from '../records/dialect';
import { attributeTable } from '../records/target-record';
import type { FieldAdopter, TargetRecord } from '../records/types/target';

/** Notes a new attribute in this copy's table, and in that of the copy which makes the instances of `prototype`. */
export function registerAttribute(prototype: object, type: string): void {
  for (const table of [attributeTable, dialectOf(prototype)?.attributeTable ?? attributeTable]) {
    table.byType ||= Object.create(null) as Record<string, FieldAdopter>;
    table.byType[type] ||= createAdopter(`on${type}`);
  }
}

/** Marks the setter of an attribute, so that no other accessor of the same name is mistaken for one. */
export const attributeKey = /* @__PURE__ */ privateKey('attribute');

function createAdopter(key: string): FieldAdopter {
  return (target) => {
    if (hasOwn(target, key)) handOver(target as Record<string, unknown>, key);
  };
}

function handOver(target: Record<string, unknown>, key: string): void {
  const { set } = findDescriptor(prototypeOf(target) ?? {}, key);
  if (!set || !(attributeKey in set)) return;
  const value = target[key];
  // The field of a sealed object stays, and so does an accessor, such as that of MobX. They are read again each time.
  const { configurable, writable } = ownDescriptor(target, key)!;
  if (configurable && writable) delete target[key];
  // A field that is only declared must not remove a handler which the constructor of a base class has set.
  if (value !== undefined) set.call(target, value);
}

export function adoptField({ attributeTable: { byType }, owner }: TargetRecord, type: string): void {
  if (byType !== null) byType[type]?.(owner);
}
