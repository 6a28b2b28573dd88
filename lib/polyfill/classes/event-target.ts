// An EventTarget for a host that has the interface, for its nodes, but does not let scripts construct one that works.
import { EventTarget } from '../../classes/event-target';
import { targetMethods } from '../../classes/mixin/mixin';
import { defineHidden, hasOwn } from '../../host/objects';
import { extendInstanceof, isInstance, setPrototype } from '../../host/prototypes';
import { findTargetRecord, initializeTarget } from '../../records/target-record';
import { calledWithoutNew } from '../../webidl/errors';
import { defineInterface } from '../../webidl/interfaces';
import { type Method, canPatch, replaceMethod } from '../patching';

type Methods = Partial<Record<string, Method>>;

/**
 * Returns a constructor of our targets that has the host's own prototype. So nodes are still its instances, and what a
 * library later does to `EventTarget.prototype` still reaches them.
 * @param mayWrap Whether the methods of that prototype may be wrapped. If not, the constructor gets an heir of it.
 */
export function createTargetConstructor(hostPrototype: object, mayWrap: boolean): object {
  const prototype = mayWrap && canPatch(hostPrototype) ? hostPrototype : (Object.create(hostPrototype) as object);

  function Constructor(this: object): void {
    if (!isInstance(this, prototype)) calledWithoutNew('EventTarget');
    initializeTarget(this);
  }

  defineInterface(Constructor, 'EventTarget');
  Constructor.prototype = prototype;
  if (prototype !== hostPrototype) extendInstanceof(Constructor, hostPrototype);
  // The host may look for its own statics on an object's `constructor`, as Node does.
  const HostConstructor: unknown = hasOwn(hostPrototype, 'constructor') && hostPrototype.constructor;
  if (typeof HostConstructor === 'function') setPrototype(Constructor, HostConstructor);
  defineHidden(prototype, 'constructor', Constructor);

  for (const name of targetMethods) replaceMethod(prototype, name, createSharedMethod(hostPrototype, name));
  return Constructor;
}

/** A method that is ours for our targets, and the host's for any other receiver. */
function createSharedMethod(hostPrototype: object, name: string): Method {
  const ourMethod = (EventTarget.prototype as unknown as Methods)[name]!;
  const hostMethod = (hostPrototype as Methods)[name] || ourMethod;
  return function (...args) {
    return (findTargetRecord(this) ? ourMethod : hostMethod).apply(this, args);
  };
}
