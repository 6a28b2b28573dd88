// Makes the members of one object readable, writable and callable through the event that stands for it.
import { Cache, libraryKey } from '../host/builtins';
import { hasMember } from '../host/objects';

export const originalKey: unique symbol = libraryKey('original') as never;

export interface Forwarder {
  [originalKey]: Record<string, unknown>;
}

function forward(key: string, bind: boolean): PropertyDescriptor {
  return {
    get(this: Forwarder): unknown {
      const value = this[originalKey][key];
      return bind && typeof value === 'function' ? value.bind(this[originalKey]) : value;
    },
    set(this: Forwarder, value: unknown): void {
      this[originalKey][key] = value;
    },
    enumerable: true,
    configurable: true,
  };
}

// Events whose fields share their accessors share their shape in V8. Names can be data, so the number is limited.
const fieldAccessors: Record<string, PropertyDescriptor | undefined> = Object.create(null);
let spareAccessors = 256;

function forwardField(key: string): PropertyDescriptor {
  return (
    fieldAccessors[key] || (spareAccessors-- > 0 ? (fieldAccessors[key] = forward(key, false)) : forward(key, false))
  );
}

/** Forwards the own fields of the original that the event has no member for. */
export function forwardFields(event: Forwarder): void {
  // Not for-of, which is slow on Hermes.
  const keys = Object.keys(event[originalKey]);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (!(key in event)) Object.defineProperty(event, key, forwardField(key));
  }
}

/** Returns a function that gives, for an original's prototype, an heir of `base` that forwards what it inherits. */
export function forwardingPrototypes(base: object): (prototype: object | null) => object {
  const made = new Cache<object, object>();
  return function forwarderFor(prototype: object | null): object {
    if (!prototype || prototype === Object.prototype) return base;
    const cached = made.get(prototype);
    if (cached) return cached;
    const forwarder = Object.create(forwarderFor(Object.getPrototypeOf(prototype)));
    for (const key of Object.getOwnPropertyNames(prototype)) {
      if (!hasMember(forwarder, key)) Object.defineProperty(forwarder, key, forward(key, true));
    }
    made.set(prototype, forwarder);
    return forwarder;
  };
}
