import { defineHidden, hasOwn, prototypeOf } from '../../host/objects';
import { setPrototype } from '../../host/prototypes';
import { type Dialect, dialectKey } from '../../records/dialect';
import { mixinKey } from '../../records/keys';
import { findTargetRecord, initializeTarget } from '../../records/target-record';
import type { NoEvents } from '../../types/event-maps';
import { requireObject } from '../../webidl/conversions';
import { EventTarget } from '../event-target';
import { when } from '../when';
import { recordOnFirstUse } from './first-use';
import { findHostBase, refuseHostClass, refuseHostTarget } from './host-targets';

/** @internal */
export const targetMethods = ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const;

/**
 * The three methods of a target, with their dialect.
 * @internal
 */
export type TargetMethods = Record<(typeof targetMethods)[number], unknown> & {
  [dialectKey]?: Dialect;
  /** Takes the place of an inherited method of this name, which would look in the wrong list of listeners. */
  hasEventListener?: unknown;
};

/** Gives `holder` those of our methods that it does not define itself. */
function addMissingMethods(holder: object, methods: TargetMethods): void {
  function add(name: string, method: unknown): void {
    if (!hasOwn(holder, name)) defineHidden(holder, name, method);
  }
  if (findHostBase(holder) && 'when' in holder) add('when', when);
  if (methods.hasEventListener && 'hasEventListener' in holder) add('hasEventListener', methods.hasEventListener);
  for (const name of targetMethods) add(name, methods[name]);
  defineHidden(holder, dialectKey, methods[dialectKey]);
}

/** If `prototype` inherits other methods, ours go in a layer between the two, so that its calls to `super` reach them. */
function addMethodsToClass(prototype: object, methods: TargetMethods): void {
  const base = prototypeOf(prototype);
  if (base && 'addEventListener' in base) {
    const layer = Object.create(base) as object;
    addMissingMethods(layer, methods);
    if (setPrototype(prototype, layer)) return;
  }
  addMissingMethods(prototype, methods);
}

function requireExtensible(object: object): void {
  if (!Object.isExtensible(object)) {
    throw new TypeError('"object" is not extensible, so it cannot be given the methods of a target');
  }
}

function mixinPrototype(prototype: object, methods: TargetMethods): void {
  if (mixinKey in prototype || hasOwn(prototype, dialectKey)) return;
  if (!(dialectKey in prototype)) {
    refuseHostClass(prototype);
    requireExtensible(prototype);
    addMethodsToClass(prototype, methods);
  }
  // A prototype that inherits our methods needs this too, since a constructor in ES5 may never call its base.
  if (Object.isExtensible(prototype)) defineHidden(prototype, mixinKey, recordOnFirstUse);
}

function mixinObject(object: object, methods: TargetMethods): void {
  if (findTargetRecord(object)) return;
  const hasOurMethods = dialectKey in object;
  if (!hasOurMethods) refuseHostTarget(object);
  requireExtensible(object);
  if (!hasOurMethods) addMissingMethods(object, methods);
  initializeTarget(object);
}

/**
 * Makes an object or a class a target, unless it is one already. What inherits the methods of one of our targets keeps
 * those, and anything else gets `methods`.
 * @internal
 */
export function mixin(value: object, methods: TargetMethods): void {
  requireObject(value, 'object');
  const prototype = typeof value === 'function' ? (value.prototype as object | undefined) : undefined;
  if (prototype) mixinPrototype(prototype, methods);
  else mixinObject(value, methods);
}

/** Any class, as `mixinEventTarget` takes it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only any[] matches every constructor
export type AnyClass = abstract new (...args: any[]) => object;

/**
 * What `mixinEventTarget` returns for a class: the class `C`, whose instances are also `Added`.
 * @typeParam First Its overloads are tried before those of `C`.
 */
export type MixedClass<C extends AnyClass, Added, First = unknown> = Omit<C, 'prototype'> & {
  new (...args: ConstructorParameters<C>): First & InstanceType<C> & Added;
  prototype: First & InstanceType<C> & Added;
};

/**
 * Makes every instance of a class an event target, for a class that cannot extend `EventTarget`. It changes the class
 * and returns it. Methods that the class itself defines are kept.
 *
 * A class that extends the global `EventTarget` stays `instanceof` that, and its calls to `super` reach our methods.
 * @throws TypeError for a class at which the host itself fires events, such as `MessagePort`, and for one that extends
 * the global `EventTarget` only through another class. Pass that other class instead.
 * @example
 * ```ts
 * import { Event, mixinEventTarget } from 'event-target-tree';
 *
 * class Registry extends mixinEventTarget(class extends Map<string, number> {}) {}
 *
 * const registry = new Registry();
 * registry.addEventListener('change', () => console.log(registry.size));
 * registry.set('a', 1).dispatchEvent(new Event('change')); // → 1
 * ```
 */
export function mixinEventTarget<C extends AnyClass>(Class: C): MixedClass<C, EventTarget>;
/** Makes every instance of a class an event target that has an event map. It changes the class and returns it. */
export function mixinEventTarget<C extends AnyClass, Events, Node = unknown>(
  Class: C,
): MixedClass<C, EventTarget<Events, Node>, EventTarget<Events, Node>>;
/**
 * Makes an existing object an event target. It changes the object and returns it. The object's own methods are kept.
 * @throws TypeError for one of the host's targets, such as a `MessagePort` or a node.
 */
export function mixinEventTarget<T extends object, Events = NoEvents, Node = unknown>(
  object: T,
): T & EventTarget<Events, Node>;
export function mixinEventTarget(value: object): object {
  mixin(value, EventTarget.prototype);
  return value;
}
