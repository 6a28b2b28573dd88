// The legacy codes of DOMException: https://webidl.spec.whatwg.org/#dfn-error-names-table
import { hasOwn } from '../host/objects';

/** The value of each constant. */
export const exceptionCodes = {
  INDEX_SIZE_ERR: 1,
  DOMSTRING_SIZE_ERR: 2,
  HIERARCHY_REQUEST_ERR: 3,
  WRONG_DOCUMENT_ERR: 4,
  INVALID_CHARACTER_ERR: 5,
  NO_DATA_ALLOWED_ERR: 6,
  NO_MODIFICATION_ALLOWED_ERR: 7,
  NOT_FOUND_ERR: 8,
  NOT_SUPPORTED_ERR: 9,
  INUSE_ATTRIBUTE_ERR: 10,
  INVALID_STATE_ERR: 11,
  SYNTAX_ERR: 12,
  INVALID_MODIFICATION_ERR: 13,
  NAMESPACE_ERR: 14,
  INVALID_ACCESS_ERR: 15,
  VALIDATION_ERR: 16,
  TYPE_MISMATCH_ERR: 17,
  SECURITY_ERR: 18,
  NETWORK_ERR: 19,
  ABORT_ERR: 20,
  URL_MISMATCH_ERR: 21,
  QUOTA_EXCEEDED_ERR: 22,
  TIMEOUT_ERR: 23,
  INVALID_NODE_TYPE_ERR: 24,
  DATA_CLONE_ERR: 25,
};

/** The numeric constants of `DOMException`, such as `ABORT_ERR`. */
export type ExceptionCodes = { readonly [Name in keyof typeof exceptionCodes]: number };

const constantsByName: Record<string, keyof ExceptionCodes> = {
  IndexSizeError: 'INDEX_SIZE_ERR',
  HierarchyRequestError: 'HIERARCHY_REQUEST_ERR',
  WrongDocumentError: 'WRONG_DOCUMENT_ERR',
  InvalidCharacterError: 'INVALID_CHARACTER_ERR',
  NoModificationAllowedError: 'NO_MODIFICATION_ALLOWED_ERR',
  NotFoundError: 'NOT_FOUND_ERR',
  NotSupportedError: 'NOT_SUPPORTED_ERR',
  InUseAttributeError: 'INUSE_ATTRIBUTE_ERR',
  InvalidStateError: 'INVALID_STATE_ERR',
  SyntaxError: 'SYNTAX_ERR',
  InvalidModificationError: 'INVALID_MODIFICATION_ERR',
  NamespaceError: 'NAMESPACE_ERR',
  InvalidAccessError: 'INVALID_ACCESS_ERR',
  TypeMismatchError: 'TYPE_MISMATCH_ERR',
  SecurityError: 'SECURITY_ERR',
  NetworkError: 'NETWORK_ERR',
  AbortError: 'ABORT_ERR',
  URLMismatchError: 'URL_MISMATCH_ERR',
  QuotaExceededError: 'QUOTA_EXCEEDED_ERR',
  TimeoutError: 'TIMEOUT_ERR',
  InvalidNodeTypeError: 'INVALID_NODE_TYPE_ERR',
  DataCloneError: 'DATA_CLONE_ERR',
};

/**
 * The code of an error's name, or 0 if it has none.
 * @internal
 */
export function codeOf(name: string): number {
  return hasOwn(constantsByName, name) ? exceptionCodes[constantsByName[name]] : 0;
}
