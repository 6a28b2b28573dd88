// Extending one of the host's classes with a class that may have been compiled to a function.
import { works } from './attempt';
import { prototypeOf } from './objects';

type EventConstructor = new (type: unknown, init: unknown) => object;

/** Compiled classes do just this to their base, and real classes refuse it. */
function canBeCalledWithoutNew(Class: object): boolean {
  return works(() =>
    (Class as (type: string) => void).call(Object.create((Class as EventConstructor).prototype as object), ''),
  );
}

/** Engines that are older than `Object.setPrototypeOf` have this. */
function setLegacyPrototype(object: object, prototype: object | null): void {
  (object as { __proto__: object | null }).__proto__ = prototype;
}

/** A function that a compiled class can call as its base, and that constructs `Base`. */
function createBridge(Base: EventConstructor): object {
  function Bridge(this: object, type: unknown, init: unknown): object {
    if (typeof Reflect === 'object') return Reflect.construct(Base, [type, init], this.constructor) as object;
    const event = new Base(type, init);
    setLegacyPrototype(event, prototypeOf(this));
    return event;
  }
  Bridge.prototype = Base.prototype as object;
  // Old WebKit's constructors are not functions, so a function that inherited from one would have no `call`.
  if (typeof Base === 'function') setLegacyPrototype(Bridge, Base);
  return Bridge;
}

/** Makes an event class fit to be extended by the library's classes, whether our build or an app's has compiled those. */
export function extendable<Class extends object>(Base: Class): Class {
  const classesAreCompiled = canBeCalledWithoutNew(class {});
  return classesAreCompiled && !canBeCalledWithoutNew(Base) ? (createBridge(Base as EventConstructor) as Class) : Base;
}
