// Makes the members of one object readable, writable and callable through the event that stands for it.
import { Cache, sharedKey } from '../host/builtins';

export const originalKey: unique symbol = sharedKey('event-target-tree.original') as never;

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
  for (const key of Object.keys(event[originalKey])) {
    if (!(key in event)) Object.defineProperty(event, key, forwardField(key));
  }
}

/** Returns a function that gives, for an original's prototype, the subclass of `Base` that forwards what it inherits. */
export function forwardingClasses<Base extends new (...args: any[]) => object>(
  Base: Base,
): (prototype: object | null) => Base {
  const classes = new Cache<object, Base>();
  return function classFor(prototype: object | null): Base {
    if (!prototype || prototype === Object.prototype) return Base;
    const cached = classes.get(prototype);
    if (cached) return cached;
    const Subclass = class extends classFor(Object.getPrototypeOf(prototype)) {};
    for (const key of Object.getOwnPropertyNames(prototype)) {
      if (!(key in Subclass.prototype)) Object.defineProperty(Subclass.prototype, key, forward(key, true));
    }
    classes.set(prototype, Subclass);
    return Subclass;
  };
}
