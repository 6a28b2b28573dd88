// An EventTarget for a host that has the interface, for its nodes, but does not let scripts construct it.
import { EventTarget } from '../classes/event-target';
import { mixinEventTarget, targetMethods } from '../classes/mixin';
import { defineHidden } from '../host/objects';
import { extendInstanceof, isInstance } from '../host/prototypes';
import { findTargetRecord, initializeTarget } from '../records/target-record';
import { defineInterface, inherit } from '../webidl/interfaces';

type Methods = Record<(typeof targetMethods)[number], (...args: unknown[]) => unknown>;

/** Nodes stay `instanceof` the result, and its prototype's methods can still be called on them. */
export function besideHostTarget(hostPrototype: object): object {
  function Constructor(this: object): void {
    if (!isInstance(this, Constructor.prototype)) throw new TypeError('EventTarget must be called with new');
    if (Constructor.prototype === hostPrototype) mixinEventTarget(this);
    else initializeTarget(this);
  }

  // Where `instanceof` cannot be taught, the prototype is the host's, and each target carries our methods.
  if (!extendInstanceof(Constructor, hostPrototype)) {
    Constructor.prototype = hostPrototype;
    return Constructor;
  }

  inherit(Constructor, hostPrototype);
  targetMethods.forEach((method) => {
    defineHidden(Constructor.prototype, method, function (this: unknown, ...args: unknown[]): unknown {
      const methods = findTargetRecord(this) ? EventTarget.prototype : hostPrototype;
      return (methods as Methods)[method].apply(this, args);
    });
  });
  defineInterface(Constructor, 'EventTarget');
  return Constructor;
}
