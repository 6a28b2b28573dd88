import { globals } from '../host/globals';
import { defineHidden, hasMember, hasOwn } from '../host/objects';
import { DOMException, type DOMExceptionConstructor } from '../web/dom-exception';
import { type ExceptionCodes, codeOf, exceptionCodes } from '../web/exception-codes';
import { tryHostController } from './host-controller';
import { addAttribute, attempt, canPatch, setGlobal, withPrefix } from './patching';
import { replaceClass } from './replace-class';

/** Sees to it that there is a global `DOMException` with codes, and returns the names that it set. */
export function provideException(): string[] {
  if (isWorkingException(globals.DOMException)) return addCodes(globals.DOMException);

  const Hidden = globals.DOMException ? undefined : findClassOfAbortReasons();
  if (isWorkingException(Hidden)) setGlobal('DOMException', Hidden);
  else replaceClass('DOMException', DOMException, createBlankException);
  return ['DOMException'];
}

function isWorkingException(Class: unknown): Class is DOMExceptionConstructor {
  return attempt(() => new (Class as DOMExceptionConstructor)('test', 'AbortError').name) === 'AbortError';
}

/** Node 16 has a DOMException, which it uses for abort reasons, but no global for it. */
function findClassOfAbortReasons(): unknown {
  const controller = tryHostController();
  return attempt(() => {
    controller!.abort();
    return (controller!.signal.reason as object).constructor;
  });
}

function createBlankException(_model: unknown, prototype: object): object {
  const exception = Object.create(prototype) as object;
  // The host's own toString refuses an object that the host has not made.
  defineHidden(exception, 'toString', Error.prototype.toString);
  return exception;
}

function addCodes(Class: DOMExceptionConstructor): string[] {
  const added = canPatch(Class) ? withPrefix('DOMException.', addConstants(Class)) : [];
  const prototype = Class.prototype as object | undefined;
  // Some polyfills borrow Error.prototype, and every other error must stay as it is.
  if (!prototype || !canPatch(prototype) || belongsToAnother(prototype, Class)) return added;

  added.push(...withPrefix('DOMException.prototype.', addConstants(prototype)));
  if (!hasMember(prototype, 'code') && !('code' in new Class('test', 'AbortError'))) {
    addAttribute(prototype, 'code', (exception: Error) => codeOf(exception.name));
    added.push('DOMException.prototype.code');
  }
  return added;
}

/** Adds the constants that `holder` lacks, and returns their names. */
function addConstants(holder: object): string[] {
  const missing = (Object.keys(exceptionCodes) as (keyof ExceptionCodes)[]).filter((name) => !(name in holder));
  for (const name of missing) Object.defineProperty(holder, name, { value: exceptionCodes[name], enumerable: true });
  return missing;
}

function belongsToAnother(prototype: object, Class: unknown): boolean {
  return hasOwn(prototype, 'constructor') && prototype.constructor !== Class;
}
