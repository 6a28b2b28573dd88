// Where targets and events keep their records.
import { privateKey } from '../host/private-key';
import { ownDescriptor } from '../host/reflection';
import type { OwnedRecord } from './types/target';

// Copies of this version (the ES5 files, two installs, another realm) find each other's records by these keys.
export const targetKey: unique symbol = /* @__PURE__ */ privateKey('target') as never;
export const eventKey: unique symbol = /* @__PURE__ */ privateKey('event') as never;
/** On a mixed-in prototype: the method that gives an instance its record, on first use. */
export const mixinKey: unique symbol = /* @__PURE__ */ privateKey('mixin') as never;

/**
 * Some proxies, such as Vue's, wrap every object that is read through them, and so would give us a wrapped record.
 * Each record holds this object. If reading it gives anything else, the record is wrapped.
 */
export const proxySentinel: object = Object.prototype;

/** The value of an own property. It is read from the descriptor, which even such a proxy does not wrap. */
export function unwrapped(object: object, key: symbol): unknown {
  const descriptor = ownDescriptor(object, key);
  if (!descriptor) return undefined;
  // MobX turns the property into an accessor.
  return descriptor.get ? (object as Record<symbol, unknown>)[key] : descriptor.value;
}

/**
 * The record that `value` has under `key`, also if it is a proxy.
 * @param found What a plain read of the key gave. The caller makes it, since V8 is quick only at a read that sees one key.
 */
export function ownRecord<Found extends OwnedRecord>(
  value: unknown,
  key: symbol,
  found: Found | undefined,
): Found | undefined {
  if (found === undefined || (found.proxySentinel === proxySentinel && found.owner === value)) return found;
  return unwrapped(value as object, key) as Found | undefined;
}
