// Makes the members of one object readable, writable and callable through the event that stands for it.
import { Table, WeakTable } from '../host/collections';
import { nameAccessor } from '../host/functions';
import { hasMember, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';

export const originalKey: unique symbol = privateKey('original') as never;

export interface Forwarder {
  [originalKey]: Record<string, unknown>;
}

function createAccessor(key: string, bindsMethods: boolean): PropertyDescriptor {
  return nameAccessor(key, {
    get(this: Forwarder): unknown {
      const value = this[originalKey][key];
      return bindsMethods && typeof value === 'function' ? value.bind(this[originalKey]) : value;
    },
    set(this: Forwarder, value: unknown): void {
      this[originalKey][key] = value;
    },
    enumerable: true,
    configurable: true,
  });
}

// In V8, events share their shape only if they share their accessors, so those are kept. Their number is limited,
// since a program may make up field names without end.
const mostSharedAccessors = 256;
const sharedAccessors = new Table<string, PropertyDescriptor>();

function accessorForField(key: string): PropertyDescriptor {
  const shared = sharedAccessors.get(key);
  if (shared) return shared;
  const accessor = createAccessor(key, false);
  if (sharedAccessors.size < mostSharedAccessors) sharedAccessors.set(key, accessor);
  return accessor;
}

export function forwardField(event: Forwarder, key: string): void {
  Object.defineProperty(event, key, accessorForField(key));
}

/** Forwards the own fields of the original that the event has no member for. */
export function forwardFields(event: Forwarder): void {
  // Babel compiles `for...of` to an iterator, which is slow on Hermes.
  const keys = Object.keys(event[originalKey]);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (!(key in event)) forwardField(event, key);
  }
}

/** For each prototype that originals have, a prototype for their events that forwards what the originals inherit. */
export class ForwardingPrototypes {
  private readonly byOriginalPrototype = new WeakTable<object, object>();

  /** @param base What all these prototypes inherit from. Its members are not forwarded. */
  constructor(private readonly base: object) {}

  get(originalPrototype: object | null): object {
    if (!originalPrototype || originalPrototype === Object.prototype) return this.base;
    return this.byOriginalPrototype.get(originalPrototype) ?? this.create(originalPrototype);
  }

  private create(originalPrototype: object): object {
    const prototype = Object.create(this.get(prototypeOf(originalPrototype))) as object;
    for (const key of Object.getOwnPropertyNames(originalPrototype)) {
      if (!hasMember(prototype, key)) Object.defineProperty(prototype, key, createAccessor(key, true));
    }
    this.byOriginalPrototype.set(originalPrototype, prototype);
    return prototype;
  }
}
