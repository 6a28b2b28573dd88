// https://webidl.spec.whatwg.org/#idl-DOMException
import { defineHidden, hasOwn } from '../host/objects';
import { isInstance, setPrototype } from '../host/prototypes';
import { libraryKey } from '../host/symbols';
import { wrongType } from '../webidl/errors';
import { defineInterface, inherit } from '../webidl/interfaces';
import { toDOMString } from '../webidl/members';

/** The constants, from code 1 up, each with the name that has that code. */
const codes = [
  ['INDEX_SIZE_ERR', 'IndexSizeError'],
  ['DOMSTRING_SIZE_ERR'],
  ['HIERARCHY_REQUEST_ERR', 'HierarchyRequestError'],
  ['WRONG_DOCUMENT_ERR', 'WrongDocumentError'],
  ['INVALID_CHARACTER_ERR', 'InvalidCharacterError'],
  ['NO_DATA_ALLOWED_ERR'],
  ['NO_MODIFICATION_ALLOWED_ERR', 'NoModificationAllowedError'],
  ['NOT_FOUND_ERR', 'NotFoundError'],
  ['NOT_SUPPORTED_ERR', 'NotSupportedError'],
  ['INUSE_ATTRIBUTE_ERR', 'InUseAttributeError'],
  ['INVALID_STATE_ERR', 'InvalidStateError'],
  ['SYNTAX_ERR', 'SyntaxError'],
  ['INVALID_MODIFICATION_ERR', 'InvalidModificationError'],
  ['NAMESPACE_ERR', 'NamespaceError'],
  ['INVALID_ACCESS_ERR', 'InvalidAccessError'],
  ['VALIDATION_ERR'],
  ['TYPE_MISMATCH_ERR', 'TypeMismatchError'],
  ['SECURITY_ERR', 'SecurityError'],
  ['NETWORK_ERR', 'NetworkError'],
  ['ABORT_ERR', 'AbortError'],
  ['URL_MISMATCH_ERR', 'URLMismatchError'],
  ['QUOTA_EXCEEDED_ERR', 'QuotaExceededError'],
  ['TIMEOUT_ERR', 'TimeoutError'],
  ['INVALID_NODE_TYPE_ERR', 'InvalidNodeTypeError'],
  ['DATA_CLONE_ERR', 'DataCloneError'],
] as const;

/** The constants, such as `ABORT_ERR`. */
export type ExceptionCodes = { readonly [Name in (typeof codes)[number][0]]: number };

export interface DOMException extends Error, ExceptionCodes {
  readonly name: string;
  readonly message: string;
  /** The legacy number of `name`, or 0. */
  readonly code: number;
}

export interface DOMExceptionConstructor extends ExceptionCodes {
  new (message?: string, name?: string): DOMException;
  readonly prototype: DOMException;
}

const fieldsKey: unique symbol = libraryKey('exception') as never;

type Fields = Pick<DOMException, 'name' | 'message'>;

function fieldsOf(receiver: object): Fields {
  return hasOwn(receiver, fieldsKey)
    ? (receiver as { [fieldsKey]: Fields })[fieldsKey]
    : wrongType('this', 'a DOMException', receiver);
}

/** @internal */
export function codeOf(name: string): number {
  return codes.map((entry): string | undefined => entry[1]).indexOf(name) + 1;
}

/**
 * Adds the constants that `holder` lacks, and returns their names.
 * @internal
 */
export function defineCodes(holder: object): string[] {
  const missing = codes
    .map((entry, index) => ({ name: entry[0], value: index + 1 }))
    .filter(({ name }) => !(name in holder));
  for (const { name, value } of missing) Object.defineProperty(holder, name, { value, enumerable: true });
  return missing.map(({ name }) => name);
}

// A function, since its instances inherit from Error but it does not.
export const DOMException = function DOMException(this: object): object {
  if (!isInstance(this, DOMException.prototype)) throw new TypeError('DOMException must be called with new');
  const message = toDOMString(arguments[0], 'message');
  const name = arguments[1] === undefined ? 'Error' : toDOMString(arguments[1], 'name');
  // A real Error where it can be had: that has a stack, and consoles show it.
  const error = new Error();
  const exception = setPrototype(error, Object.getPrototypeOf(this)) ? error : this;
  defineHidden(exception, fieldsKey, { name, message });
  const { captureStackTrace } = Error as { captureStackTrace?(error: object, from: unknown): void };
  if (captureStackTrace) captureStackTrace(exception, DOMException);
  return exception;
} as unknown as DOMExceptionConstructor;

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

inherit(DOMException, Error.prototype);
Object.defineProperty(DOMException, 'prototype', { value: DOMException.prototype, writable: false });
for (const member of Object.keys(members)) {
  Object.defineProperty(DOMException.prototype, member, Object.getOwnPropertyDescriptor(members, member)!);
}
defineInterface(DOMException, 'DOMException');
defineCodes(DOMException);
defineCodes(DOMException.prototype);
