// The DOMException of a host that has none: https://webidl.spec.whatwg.org/#idl-DOMException
import { defineHidden, hasOwn, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';
import { isInstance, setPrototype } from '../host/prototypes';
import { writeTo } from '../host/reflection';
import { calledWithoutNew, wrongType } from '../webidl/errors';
import { defineInterface, inherit } from '../webidl/interfaces';
import { toDOMString } from '../webidl/members';
import { codeOf, exceptionCodes } from './exception-codes';

const fieldsKey: unique symbol = privateKey('exception') as never;

type Fields = Pick<Error, 'name' | 'message'>;

interface V8Error {
  stackTraceLimit?: number;
  captureStackTrace?(error: object, hideFramesFrom: unknown): void;
}

/** Its stack will be taken again once it has a name, and taking one is most of the cost. */
function createBlankError(): Error {
  const limit = (Error as V8Error).stackTraceLimit;
  if (limit === undefined) return new Error();
  writeTo(Error, 'stackTraceLimit', 0, Error);
  try {
    return new Error();
  } finally {
    writeTo(Error, 'stackTraceLimit', limit, Error);
  }
}

function fieldsOf(receiver: object): Fields {
  return hasOwn(receiver, fieldsKey)
    ? (receiver as { [fieldsKey]: Fields })[fieldsKey]
    : wrongType('this', 'a DOMException', receiver);
}

export const OwnException = function DOMException(this: object): object {
  // This is no class, because its prototype inherits from Error's while the constructor does not inherit from Error.
  if (!isInstance(this, DOMException.prototype as object)) calledWithoutNew('DOMException');
  const message = toDOMString(arguments[0], 'message');
  const name = arguments[1] === undefined ? 'Error' : toDOMString(arguments[1], 'name');
  // A real Error has a stack, and consoles print it as an error. Using one needs Object.setPrototypeOf.
  const error = createBlankError();
  const canUseError = setPrototype(error, prototypeOf(this));
  const exception = canUseError ? error : this;
  defineHidden(exception, fieldsKey, { name, message });
  (Error as V8Error).captureStackTrace?.(exception, DOMException);
  return exception;
} as { prototype: object };

const members = {
  get name(): string {
    return fieldsOf(this).name;
  },
  get message(): string {
    return fieldsOf(this).message;
  },
  get code(): number {
    return codeOf(fieldsOf(this).name);
  },
};

inherit(OwnException, Error.prototype);
Object.defineProperty(OwnException, 'prototype', { value: OwnException.prototype, writable: false });
for (const member of Object.keys(members)) {
  Object.defineProperty(OwnException.prototype, member, Object.getOwnPropertyDescriptor(members, member)!);
}
defineInterface(OwnException, 'DOMException', exceptionCodes);
