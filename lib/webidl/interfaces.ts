// The layout of an interface: https://webidl.spec.whatwg.org/#js-interfaces
import { nameAccessor, setName } from '../host/functions';
import { defineHidden } from '../host/objects';
import { ownDescriptor } from '../host/reflection';
import { toStringTag } from '../host/symbols';

export type Constants = Record<string, number>;

/** Gives a class enumerable members, its constants, a tag, and a name that outlives minifiers. */
export function defineInterface(constructor: { prototype: object }, name: string, constants: Constants = {}): void {
  const { prototype } = constructor;
  for (const member of Object.getOwnPropertyNames(prototype)) {
    // A whole descriptor is needed, because MuJS resets the attributes that one leaves out.
    const descriptor = ownDescriptor(prototype, member)!;
    descriptor.enumerable = member !== 'constructor';
    // The accessors of a class that was compiled to a function have lost their names.
    Object.defineProperty(prototype, member, nameAccessor(member, descriptor));
  }
  defineConstants(constructor, constants);
  defineConstants(prototype, constants);
  Object.defineProperty(prototype, toStringTag, { value: name, configurable: true });
  setName(constructor, name);
}

export function defineConstants(holder: object, constants: Constants): void {
  for (const name of Object.keys(constants)) {
    Object.defineProperty(holder, name, { value: constants[name], enumerable: true });
  }
}

/** Gives a constructor that is written as a function a new prototype, which inherits from `base`. */
export function inherit(constructor: { prototype: object }, base: object): void {
  constructor.prototype = Object.create(base) as object;
  defineHidden(constructor.prototype, 'constructor', constructor);
}

/** Web IDL's static operations are enumerable too. Call this before `defineInterface`: see `setName`. */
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
