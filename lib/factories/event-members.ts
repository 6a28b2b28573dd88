// The getters and methods of the event classes that event-interface.ts makes.
import type { Event } from '../classes/event';
import { defineAccessor, setLength, setName } from '../host/functions';
import { privateKey } from '../host/private-key';
import { isInstance } from '../host/prototypes';
import { Phase } from '../records/types/flags';
import { toType } from '../webidl/conversions';
import { missingArguments, wrongType } from '../webidl/errors';
import type { Convert } from '../webidl/members';

/** The members of an init dictionary, each with its conversion, in the order that Web IDL reads them. */
export type Members = Record<string, Convert>;

/** The members that an event was given, converted. Those that it was not given are absent. */
export type Attributes = Record<string, unknown>;

export const attributesKey: unique symbol = /* @__PURE__ */ privateKey('attributes') as never;

export type WithAttributes = Event & { [attributesKey]?: Attributes };

/** Refuses a receiver that is not an event of `prototype`'s class. */
function attributesOf(receiver: unknown, prototype: object): Attributes {
  const attributes = isInstance(receiver, prototype) ? (receiver as WithAttributes)[attributesKey] : undefined;
  return attributes ?? wrongType('this', `a ${prototype.constructor.name}`, receiver);
}

/** `read` gets the attributes of the receiver. */
export function defineGetter(
  prototype: object,
  name: string,
  read: (attributes: Attributes, event: Event) => unknown,
): void {
  defineAccessor(prototype, name, {
    get(this: Event): unknown {
      return read(attributesOf(this, prototype), this);
    },
    enumerable: true,
    configurable: true,
  });
}

interface MethodSignature {
  name: string;
  /** The name of the one argument that must be given, if there is one. */
  requiredArgument?: string;
}

/** `run` gets the attributes of the receiver. */
export function defineMethod(
  prototype: object,
  { name, requiredArgument }: MethodSignature,
  run: (attributes: Attributes, args: unknown[], event: Event) => unknown,
): void {
  function method(this: Event, ...args: unknown[]): unknown {
    const attributes = attributesOf(this, prototype);
    if (requiredArgument && args.length === 0) missingArguments(name, `"${requiredArgument}"`);
    return run(attributes, args, this);
  }
  setName(method, name);
  setLength(method, requiredArgument ? 1 : 0);
  (prototype as Record<string, unknown>)[name] = method;
}

/** Defines a legacy method that takes the arguments of `initEvent`, and then `members` in their order. */
export function defineInitializer(prototype: object, name: string, members: Members): void {
  defineMethod(prototype, { name, requiredArgument: 'type' }, (attributes, args, event) => {
    const [type, bubbles, cancelable, ...values] = args;
    const convertedType = toType(type);
    const converted: Attributes = {};
    Object.keys(members).forEach((member, index) => {
      converted[member] = members[member](values[index], member);
    });
    if (event.eventPhase !== Phase.None) return;
    event.initEvent(convertedType, !!bubbles, !!cancelable);
    for (const member of Object.keys(converted)) attributes[member] = converted[member];
  });
}
