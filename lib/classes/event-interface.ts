// Makes the subclasses of Event whose attributes are just the members of their init dictionaries.
import { attach, canResize, extendable, libraryKey, requireNew } from '../host/builtins';
import { isInstance } from '../host/prototypes';
import { toType } from '../webidl/conversions';
import { missingArguments, wrongType } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import type { Convert } from '../webidl/members';
import type { Event } from './event-and-target';

/** The static side of an event class. */
export interface EventInterface<E, Init> {
  new (type: string, eventInitDict?: Init): E;
  readonly prototype: E;
  readonly NONE: 0;
  readonly CAPTURING_PHASE: 1;
  readonly AT_TARGET: 2;
  readonly BUBBLING_PHASE: 3;
}

/**
 * A dictionary's own members, in Web IDL's order.
 * @internal
 */
export type Members = Record<string, Convert>;

/**
 * The members that an event was given, converted.
 * @internal
 */
export type Attributes = Record<string, unknown>;

/** @internal */
export const attributesKey: unique symbol = /* @__PURE__ */ libraryKey('attributes') as never;

/** @internal */
export type WithAttributes = Event & { [attributesKey]: Attributes };

/**
 * Refuses a receiver that is not an event of `prototype`'s class.
 * @internal
 */
export function attributesOf(event: unknown, prototype: object): Attributes {
  return (
    (isInstance(event, prototype) && (event as WithAttributes)[attributesKey]) ||
    wrongType('this', `a ${prototype.constructor.name}`, event)
  );
}

/** Gives a function the name and the length that Web IDL says. */
function describe<F>(operation: F, name: string, length: number): F {
  return canResize
    ? Object.defineProperties(operation, { name: { value: name }, length: { value: length } })
    : operation;
}

/**
 * `read` gets the attributes of the receiver.
 * @internal
 */
export function defineGetter(
  prototype: object,
  name: string,
  read: (attributes: Attributes, event: Event) => unknown,
): void {
  function get(this: Event): unknown {
    return read(attributesOf(this, prototype), this);
  }
  Object.defineProperty(prototype, name, {
    get: describe(get, `get ${name}`, 0),
    enumerable: true,
    configurable: true,
  });
}

/**
 * `run` gets the attributes of the receiver.
 * @param required The name of the one argument that must be given, if there is one.
 * @internal
 */
export function defineMethod(
  prototype: object,
  name: string,
  required: string,
  run: (attributes: Attributes, args: IArguments, event: Event) => unknown,
): void {
  function method(this: Event): unknown {
    const attributes = attributesOf(this, prototype);
    if (required && !arguments.length) missingArguments(name, `"${required}"`);
    return run(attributes, arguments, this);
  }
  (prototype as Attributes)[name] = describe(method, name, required ? 1 : 0);
}

/**
 * Defines a legacy method that takes the arguments of `initEvent`, and then `members` in their order.
 * @internal
 */
export function defineInitializer(prototype: object, name: string, members: Members): void {
  defineMethod(prototype, name, 'type', (attributes, args, event) => {
    const type = toType(args[0]);
    const names = Object.keys(members);
    const values = names.map((member, index) => members[member](args[index + 3], member));
    if (event.eventPhase) return;
    event.initEvent(type, args[1], args[2]);
    names.forEach((member, index) => (attributes[member] = values[index]));
  });
}

/**
 * Makes a subclass of `Base`, which may be the host's, with a getter for each of `members`.
 * @param unlisted Matches the members that get no getter.
 * @param finish Reads what the dictionary has beyond `members`.
 * @internal
 */
export function defineEventInterface<Class>(
  Base: object,
  name: string,
  members: Members,
  unlisted?: RegExp,
  finish?: (event: Event, init: Attributes) => void,
): Class {
  const names = Object.keys(members);
  class Interface extends extendable(Base as new (type: string, init: unknown) => Partial<WithAttributes>) {
    constructor(type: string) {
      if (arguments.length < 1) missingArguments(name, '"type"');
      const init: Attributes | null | undefined = arguments[1];
      super(type, init);
      const attributes = this[attributesKey] || {};
      attach(this, attributesKey, attributes);
      if (!init) return;
      for (const member of names) {
        const value = init[member];
        if (value !== undefined) attributes[member] = members[member](value, member);
      }
      if (finish) finish(this as Event, init);
    }
  }
  defineInterface(Interface, name);
  // A real class has its prototype fixed already.
  if (requireNew) Object.defineProperty(Interface, 'prototype', { value: Interface.prototype, writable: false });
  names.forEach((member) => {
    const fallback = members[member](undefined, member);
    if (unlisted && unlisted.test(member)) return;
    defineGetter(Interface.prototype, member, (attributes) => (member in attributes ? attributes[member] : fallback));
  });
  return Interface as Class;
}
