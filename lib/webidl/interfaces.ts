// The layout of an interface: https://webidl.spec.whatwg.org/#js-interfaces
import { canRename, ownDescriptor, toStringTag } from '../host/builtins';
import { defineHidden } from '../host/objects';

/** Gives a class enumerable members, a tag, and a name that outlives minifiers. */
export function defineInterface(constructor: { prototype: object }, name: string): void {
  const { prototype } = constructor;
  for (const member of Object.getOwnPropertyNames(prototype)) {
    // A whole descriptor, because MuJS resets the attributes that one leaves out.
    const descriptor = ownDescriptor(prototype, member)!;
    descriptor.enumerable = member !== 'constructor';
    Object.defineProperty(prototype, member, descriptor);
  }
  Object.defineProperty(prototype, toStringTag, { value: name, configurable: true });
  // Before ES2015 a function's name cannot be changed.
  if (canRename) Object.defineProperty(constructor, 'name', { value: name });
}

/** Gives a constructor that is written as a function a new prototype, which inherits from `base`. */
export function inherit(constructor: { prototype: object }, base: object): void {
  constructor.prototype = Object.create(base);
  defineHidden(constructor.prototype, 'constructor', constructor);
}

/** Web IDL's static operations are enumerable too. */
export function defineStatics<Class>(constructor: Class, names: (keyof Class)[]): void {
  for (const name of names) {
    Object.defineProperty(constructor, name, {
      value: constructor[name],
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}

/** Numbers `names` from 0 up, on the constructor and on its prototype. */
export function defineConstants(constructor: { prototype: object }, prefix: string, names: string[]): void {
  for (const holder of [constructor, constructor.prototype]) {
    names.forEach((name, value) => Object.defineProperty(holder, prefix + name, { value, enumerable: true }));
  }
}
