// Makes the subclasses of Event whose attributes are just the members of their init dictionaries.
import type { Event } from '../classes/event';
import { extendable } from '../host/extendable';
import { attach } from '../host/symbols';
import { missingArguments } from '../webidl/errors';
import { makePrintable } from '../webidl/inspect';
import { type Constants, defineInterface } from '../webidl/interfaces';
import { type Attributes, type Members, type WithAttributes, attributesKey, defineGetter } from './event-members';

/** The constructor of an event class of `/web` or `/input`, which makes an `E` from a type and an `Init`. */
export interface EventInterface<E, Init> {
  new (type: string, eventInitDict?: Init): E;
  readonly prototype: E;
  readonly NONE: 0;
  readonly CAPTURING_PHASE: 1;
  readonly AT_TARGET: 2;
  readonly BUBBLING_PHASE: 3;
}

/** @internal */
export interface EventInterfaceDefinition {
  name: string;
  /** The class to extend, which may be the host's. */
  Base: object;
  /** The members that the init dictionary adds to that of `Base`. Each becomes an attribute. */
  members: Members;
  /** The members that are kept, but get no attribute of their name. */
  withoutGetter?: string[];
  constants?: Constants;
  /** Reads what the init dictionary has beyond `members`. */
  finish?: (event: Event, init: Attributes) => void;
}

/** @internal */
export function defineEventInterface<Class>(definition: EventInterfaceDefinition): Class {
  const { name, Base, members, withoutGetter = [], constants, finish } = definition;
  const memberNames = Object.keys(members);

  class Interface extends extendable(Base as new (type: string, init: unknown) => WithAttributes) {
    // The dictionary is read from `arguments`, which keeps `length` at 1 in the ES5 builds too.
    constructor(type: string) {
      if (arguments.length < 1) missingArguments(name, '"type"');
      const init = arguments[1] as Attributes | null | undefined;
      super(type, init);
      // A base class that was made here has attached the attributes already.
      const attributes = this[attributesKey] ?? {};
      attach(this, attributesKey, attributes);
      if (!init) return;
      for (const member of memberNames) {
        const value = init[member];
        if (value !== undefined) attributes[member] = members[member](value, member);
      }
      finish?.(this, init);
    }
  }

  // A class that was compiled to a function has a writable `prototype`, which Web IDL does not allow.
  Object.defineProperty(Interface, 'prototype', { value: Interface.prototype, writable: false });
  defineInterface(Interface, name, constants);
  makePrintable(Interface.prototype);
  for (const member of memberNames.filter((each) => withoutGetter.indexOf(each) < 0)) {
    defineMemberGetter(Interface.prototype, member, members[member](undefined, member));
  }
  return Interface as Class;
}

function defineMemberGetter(prototype: object, member: string, defaultValue: unknown): void {
  defineGetter(prototype, member, (attributes) => (member in attributes ? attributes[member] : defaultValue));
}
