import { globals } from './builtins';

export const enum ExceptionCode {
  HierarchyRequest = 3,
  NotSupported = 9,
  InvalidState = 11,
  Abort = 20,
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
