import { Cache } from '../host/builtins';
import { defineHidden, hasOwn } from '../host/objects';
import { EventTarget } from './event-target';
import { targetKey } from './keys';
import { type LazyState, TargetState, findTargetState, initializeTarget } from './target-state';
import type { NoEvents } from './types';
import { requireObject } from './webidl';

export const targetMethods = ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const;

/** The records of instances that were frozen before their first use. */
const frozenStates = new Cache<object, TargetState>();

/** Tells a class's prototype from its instances. */
function isPrototype(object: object): boolean {
  return hasOwn(object, targetKey)
    ? !findOwnState(object)
    : hasOwn(object, 'constructor') && object.constructor.prototype === object;
}

function findOwnState(object: object): TargetState | undefined {
  const own: TargetState | LazyState = Object.getOwnPropertyDescriptor(object, targetKey)!.value;
  return 'adopt' in own ? undefined : own;
}

const lazyState: LazyState = {
  adopt(instance) {
    if (isPrototype(instance) || !isPrototype(Object.getPrototypeOf(instance))) return undefined;
    if (Object.isExtensible(instance)) {
      initializeTarget(instance);
      return findOwnState(instance);
    }
    if (!frozenStates.get(instance)) frozenStates.set(instance, new TargetState(instance));
    return frozenStates.get(instance);
  },
};

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any[] matches every constructor
type Class = abstract new (...args: any[]) => object;

type MixedClass<C extends Class, Events> = Omit<C, 'prototype'> & {
  new (...args: ConstructorParameters<C>): InstanceType<C> & EventTarget<Events>;
  prototype: InstanceType<C> & EventTarget<Events>;
};

/**
 * Makes an object, or every instance of a class, a target that can be linked into trees.
 * Changes its argument and returns it. Methods that the object or class itself defines are kept.
 */
export function mixinEventTarget<C extends Class, Events = NoEvents>(Class: C): MixedClass<C, Events>;
export function mixinEventTarget<T extends object, Events = NoEvents>(object: T): T & EventTarget<Events>;
export function mixinEventTarget(value: object): object {
  requireObject(value, 'object');
  const isClass = typeof value === 'function' && !!value.prototype;
  const holder: object = isClass ? (value as Class).prototype : value;
  if (isClass ? holder instanceof EventTarget || targetKey in holder : findTargetState(holder)) return value;
  if (!Object.isExtensible(holder)) {
    throw new TypeError('"object" is not extensible, so it cannot be given the methods of a target');
  }
  for (const method of targetMethods) {
    if (!hasOwn(holder, method)) defineHidden(holder, method, EventTarget.prototype[method]);
  }
  if (isClass) defineHidden(holder, targetKey, lazyState);
  else initializeTarget(holder);
  return value;
}
