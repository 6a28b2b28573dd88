import { attempt } from '../host/attempt';
import { globals } from '../host/globals';

/** The legacy `code` of each `DOMException` that the library throws. */
export const enum ExceptionCode {
  HierarchyRequest = 3,
  NotFound = 8,
  NotSupported = 9,
  InvalidState = 11,
  Abort = 20,
  Timeout = 23,
}

/** An exception of the global class. Undefined if that does not work, like a legacy one that takes only a code. */
export function hostException(message: string, name: string): Error | undefined {
  return attempt(() => {
    const exception = new globals.DOMException!(message, name);
    return exception.name === name ? exception : undefined;
  });
}

/** The host's `DOMException` where that works, or else an `Error` with its name and code. */
export function domException(name: string, code: ExceptionCode, message: string): Error {
  // These are defined, because assigning `name` fails once Error.prototype is frozen.
  const fields = { name: { value: name }, code: { value: code } };
  return hostException(message, name) || Object.defineProperties(new Error(message), fields);
}

export function hierarchyError(message: string): Error {
  return domException('HierarchyRequestError', ExceptionCode.HierarchyRequest, message);
}

export function inFlightError(): Error {
  return domException('InvalidStateError', ExceptionCode.InvalidState, 'The event is already being dispatched');
}

// eslint-disable-next-line no-control-regex -- finding these characters is its purpose
const controlCharacters = /[\x00-\x1f\x7f-\x9f\u2028\u2029]/g;

/** Names, types and messages come from the program. A line break in one would forge a line of a log. */
export function escapeControls(text: string): string {
  return text.replace(controlCharacters, (character) =>
    character === '\n' ? '\\n' : `\\u${`000${character.charCodeAt(0).toString(16)}`.slice(-4)}`,
  );
}

/** A program's string, as a message shows it. */
export function quote(text: string): string {
  return `"${escapeControls(text)}"`;
}

function describe(value: unknown, argument: string): string {
  // A method that is taken off its object gets no receiver, or the global object.
  if (argument === 'this' && (value === undefined || value === globals)) {
    return 'none: call the method on its object, or bind it';
  }
  return value === null ? 'null' : typeof value;
}

/** @param got Describes the value, where its type would not say enough. */
export function wrongType(argument: string, expected: string, value: unknown, got = describe(value, argument)): never {
  throw new TypeError(`"${argument}" must be ${expected} (got ${got})`);
}

/** For an argument that takes only some strings or numbers: shows the one that it got. */
export function wrongValue(argument: string, expected: string, value: unknown): never {
  if (typeof value === 'string') wrongType(argument, expected, value, quote(value));
  wrongType(argument, expected, value, typeof value === 'number' ? String(value) : undefined);
}

export function missingArguments(operation: string, names: string): never {
  throw new TypeError(`${operation} requires ${names}`);
}

export function calledWithoutNew(name: string): never {
  throw new TypeError(`${name} must be called with new`);
}
