// reflection.ts for engines that have no Reflect.
import { findDescriptor, hasOwn } from './objects';

/** MuJS's `getOwnPropertyDescriptor` finds inherited properties too. */
export function ownDescriptor(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  return hasOwn(object, key) ? Object.getOwnPropertyDescriptor(object, key) : undefined;
}

export function readFrom(prototype: object, key: PropertyKey, receiver: object): unknown {
  const descriptor = findDescriptor(prototype, key);
  return descriptor.get ? descriptor.get.call(receiver) : descriptor.value;
}

export function writeTo(prototype: object, key: PropertyKey, value: unknown, receiver: object): void {
  const { get, set } = findDescriptor(prototype, key);
  if (set) {
    set.call(receiver, value);
  } else if (!get && !Object.isFrozen(receiver)) {
    Object.defineProperty(receiver, key, { value, writable: true, enumerable: true, configurable: true });
  }
}
