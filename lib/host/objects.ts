export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Defines a property as classes define their methods: not enumerable, but replaceable. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}

/** `key in object`, which on MuJS calls a getter, and so throws for that of a prototype. */
export function hasMember(object: object | null, key: string): boolean {
  return !!object && (hasOwn(object, key) || hasMember(Object.getPrototypeOf(object), key));
}
