// event-target-shim's instances pass `instanceof` the host's classes.
import { hasOwn } from '../host/objects';
import { hostPrototype, setPrototype } from '../host/prototypes';

/** Copies the members that `prototype` does not define itself. */
export function borrowMembers(prototype: object, source: object): void {
  for (const key of Object.getOwnPropertyNames(source)) {
    if (!hasOwn(prototype, key)) Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(source, key)!);
  }
}

/** Puts the host's prototype under `prototype`, which must own all its members. Returns false if that cannot be. */
export function inheritFromHost(prototype: object, name: string): boolean {
  const host = hostPrototype(name);
  return host !== undefined && setPrototype(prototype, host);
}
