import { globals } from '../host/globals';

export const enum ExceptionCode {
  HierarchyRequest = 3,
  NotFound = 8,
  NotSupported = 9,
  InvalidState = 11,
  Abort = 20,
  Timeout = 23,
}

/** The host's `DOMException` where one can be constructed, else an `Error` with its name and code. */
export function domException(name: string, code: ExceptionCode, message: string): Error {
  try {
    return new globals.DOMException!(message, name);
  } catch {
    // Defined, because assigning `name` fails once Error.prototype is frozen.
    return Object.defineProperties(new Error(message), { name: { value: name }, code: { value: code } });
  }
}

export function hierarchyError(message: string): Error {
  return domException('HierarchyRequestError', ExceptionCode.HierarchyRequest, message);
}

export function inFlightError(): Error {
  return domException('InvalidStateError', ExceptionCode.InvalidState, 'The event is already being dispatched');
}

/** `got` describes the value better than its type does. */
export function wrongType(argument: string, expected: string, value: unknown, got?: string | false): never {
  throw new TypeError(`"${argument}" must be ${expected} (got ${got || (value === null ? 'null' : typeof value)})`);
}

/** For an argument that takes only some strings or numbers: shows the one that it got. */
export function wrongValue(argument: string, expected: string, value: unknown): never {
  wrongType(
    argument,
    expected,
    value,
    typeof value === 'string' ? `"${value}"` : typeof value === 'number' && `${value}`,
  );
}

export function missingArguments(operation: string, names: string): never {
  throw new TypeError(`${operation} requires ${names}`);
}
