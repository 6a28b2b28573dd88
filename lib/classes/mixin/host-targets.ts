// Our methods would hide the listeners that one of the host's targets has, and the events that the host fires at it. So
// the mixin takes only a direct subclass of the host's `EventTarget`, and refuses all else that is built on that class.
import { hasOwn, prototypeChain } from '../../host/objects';
import { hasOwnTag, hostPrototype, interfaceNameOf, isGlobalInterface } from '../../host/prototypes';
import { ownDescriptor } from '../../host/reflection';

/** Old browsers have no class named EventTarget, and put native methods on each of several others. */
function isHostBase(holder: object): boolean {
  if (!hasOwn(holder, 'dispatchEvent')) return false;
  const method = ownDescriptor(holder, 'dispatchEvent')!.value as unknown;
  const isNative =
    typeof method === 'function' && /^\s*function dispatchEvent\(\)\s*{\s*\[native code]/.test(String(method));
  return isNative || interfaceNameOf(holder) === 'EventTarget';
}

/** The prototype of the host's `EventTarget`, of any realm or library, if `object` is or inherits from one. */
export function findHostBase(object: object): object | undefined {
  return prototypeChain(object).filter(isHostBase).pop();
}

const forwardingAdvice =
  'The mixin would hide its listeners and the events that the host fires at it, so forward those';

export function refuseHostTarget(object: object): void {
  if (!findHostBase(object)) return;
  throw new TypeError(
    `"object" is one of the host's targets. ${forwardingAdvice} to a target of ours. ` +
      'If it is an instance of your own subclass of EventTarget, pass that class before you make instances',
  );
}

export function refuseHostClass(prototype: object): void {
  const base = findHostBase(prototype);
  if (!base) return;
  const chain = prototypeChain(prototype);
  const subclasses = chain.slice(0, chain.indexOf(base));
  if (subclasses.length === 0) {
    throw new TypeError(
      `"object" is the host's own class, which keeps its methods. Pass a subclass: mixinEventTarget(class extends EventTarget {})`,
    );
  }

  // Another realm's classes are not globals here, so only their tags tell them from a program's.
  const isOfHost = base === hostPrototype('EventTarget') ? isGlobalInterface : hasOwnTag;
  const [hostClass] = subclasses.filter(isOfHost);
  if (hostClass) {
    const name = interfaceNameOf(hostClass);
    throw new TypeError(`"object" is or extends the host's ${name}. ${forwardingAdvice} to a target of ours`);
  }

  if (subclasses.length > 1) {
    const name = interfaceNameOf(subclasses[subclasses.length - 1]) || 'the class that extends EventTarget';
    throw new TypeError(
      `"object" extends EventTarget through another class, whose calls to super would miss our methods. Pass ${name} instead`,
    );
  }
}
