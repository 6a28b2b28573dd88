export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** `Object.getPrototypeOf`, with a result that is not typed as `any`. */
export const prototypeOf: (object: object) => object | null = Object.getPrototypeOf;

/** The object and all that it inherits from, the object first. */
export function prototypeChain(object: object): object[] {
  const chain: object[] = [];
  for (let holder: object | null = object; holder; holder = prototypeOf(holder)) chain.push(holder);
  return chain;
}

/** The descriptor of a property, be it own or inherited. It is empty if there is no such property. */
export function findDescriptor(object: object, key: PropertyKey): PropertyDescriptor {
  for (let holder: object | null = object; holder; holder = prototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return {};
}

/** Defines a property as classes define their methods: not enumerable, but replaceable. */
export function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true });
}

/** The same as `key in object`. On MuJS that calls a getter, which throws if `object` is a prototype. */
export function hasMember(object: object, key: string): boolean {
  return prototypeChain(object).some((holder) => hasOwn(holder, key));
}
