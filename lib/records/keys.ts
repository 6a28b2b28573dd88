import { libraryKey, ownDescriptor } from '../host/builtins';

// Copies of the library (the ES5 files, two installs, another realm) work on each other's records.
// Raise the numbers whenever a record, or a flag in one, changes its meaning.
export const targetKey: unique symbol = /* @__PURE__ */ libraryKey('target.2') as never;
export const eventKey: unique symbol = /* @__PURE__ */ libraryKey('event.2') as never;
/** On a mixed-in prototype: the method that gives an instance its record, on first use. */
export const mixinKey: unique symbol = /* @__PURE__ */ libraryKey('mixin.2') as never;

/**
 * What each record has as its `witness`. A proxy that wraps every object that it reads wraps this one
 * too, and so gives itself away.
 */
export const witness: object = Object.prototype;

/** The value of an own property, which even such a proxy does not wrap. */
export function unwrapped(object: object, key: symbol): unknown {
  const descriptor = ownDescriptor(object, key);
  // MobX turns the property into an accessor.
  return descriptor && (descriptor.value || (object as Record<symbol, unknown>)[key]);
}
