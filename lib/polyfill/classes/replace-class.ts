// Replacing a class that the host has, but does not let scripts construct.
import { defineHidden, prototypeOf } from '../../host/objects';
import { extendInstanceof, hostPrototype, isInstance, setPrototype } from '../../host/prototypes';
import { ownDescriptor } from '../../host/reflection';
import { calledWithoutNew } from '../../webidl/errors';
import { defineInterface } from '../../webidl/interfaces';
import { setGlobal } from '../patching';

type Constructor = new (...args: unknown[]) => Record<string, unknown>;

/** Makes an object that inherits from the host's prototype, for `model` to be copied onto. */
export type CreateBlank = (model: Record<string, unknown>, prototype: object) => object;

/**
 * Makes `Class` the global of that name. What the host makes of its own class stays `instanceof` the global.
 * On an engine without `Symbol.hasInstance`, that needs `createBlank`.
 */
export function replaceClass(name: string, Class: object, createBlank?: CreateBlank): void {
  const prototype = hostPrototype(name);
  const keepsInstances = !prototype || extendInstanceof(Class, prototype);
  if (keepsInstances || !createBlank) setGlobal(name, Class);
  else setGlobal(name, withHostPrototype(name, Class as Constructor, prototype, createBlank));
}

/** A constructor that has the host's prototype. Its objects get the attributes of `Class` as own properties. */
function withHostPrototype(name: string, Class: Constructor, prototype: object, createBlank: CreateBlank): object {
  function Constructor(this: object, ...args: unknown[]): object {
    if (!isInstance(this, prototype)) calledWithoutNew(name);
    const model = new Class(...args);
    const instance = createBlank(model, prototype);
    setPrototype(instance, prototypeOf(this));
    for (const member of Object.keys(Class.prototype as object)) {
      const isAttribute = 'get' in ownDescriptor(Class.prototype as object, member)!;
      if (isAttribute) Object.defineProperty(instance, member, { value: model[member], configurable: true });
    }
    return instance;
  }

  defineInterface(Constructor, name);
  Constructor.prototype = prototype;
  for (const constant in Class) defineHidden(Constructor, constant, Class[constant as keyof Constructor]);
  return Constructor;
}
