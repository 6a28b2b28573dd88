// Where targets and events keep their records.
import { ownDescriptor } from '../host/reflection';
import { libraryKey } from '../host/symbols';

// Copies of the library (the ES5 files, two installs, another realm) find each other's records by these keys, so they
// never change. The number is the minor version of 0.3.0, which settled the layout. Earlier releases have their own.
export const targetKey: unique symbol = /* @__PURE__ */ libraryKey('target.3') as never;
export const eventKey: unique symbol = /* @__PURE__ */ libraryKey('event.3') as never;
/** On a mixed-in prototype: the method that gives an instance its record, on first use. */
export const mixinKey: unique symbol = /* @__PURE__ */ libraryKey('mixin.3') as never;
/** On the prototypes of our `EventTarget` and compat's, so that an error can tell what an object inherits from. */
export const prototypeKey: unique symbol = /* @__PURE__ */ libraryKey('prototype') as never;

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
