import { attempt } from '../../host/attempt';
import { readGlobal } from '../../host/globals';
import { defineHidden, hasMember, hasOwn } from '../../host/objects';
import type { DOMExceptionConstructor } from '../../web/dom-exception';
import { type ExceptionCodes, codeOf, exceptionCodes } from '../../web/exception-codes';
import { OwnException } from '../../web/own-exception';
import type { Installation } from '../installation';
import { addAttribute, canPatch, setGlobal } from '../patching';
import { tryHostController } from '../signals/host-controller';
import { replaceClass } from './replace-class';

/** Sees to it that there is a global `DOMException` with codes. */
export function provideException(installation: Installation): void {
  const HostException = readGlobal('DOMException');
  if (isWorkingException(HostException)) addCodes(installation, HostException);
  else installation.patch(['DOMException'], supplyException);
}

function supplyException(): void {
  const Hidden = readGlobal('DOMException') ? undefined : findClassOfAbortReasons();
  if (isWorkingException(Hidden)) setGlobal('DOMException', Hidden);
  else replaceClass('DOMException', OwnException, createBlankException);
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

function addCodes(installation: Installation, Class: DOMExceptionConstructor): void {
  if (canPatch(Class)) addConstants(installation, 'DOMException', Class);
  const prototype = Class.prototype as object | undefined;
  // Some polyfills borrow Error.prototype, and every other error must stay as it is.
  if (!prototype || !canPatch(prototype) || belongsToAnother(prototype, Class)) return;

  addConstants(installation, 'DOMException.prototype', prototype);
  if (hasMember(prototype, 'code') || 'code' in new Class('test', 'AbortError')) return;
  installation.patch(['DOMException.prototype.code'], () => {
    addAttribute(prototype, 'code', (exception: Error) => codeOf(exception.name));
  });
}

/** Adds the constants that `holder` lacks. */
function addConstants(installation: Installation, owner: string, holder: object): void {
  for (const name of Object.keys(exceptionCodes) as (keyof ExceptionCodes)[]) {
    if (name in holder) continue;
    installation.patch([`${owner}.${name}`], () => {
      Object.defineProperty(holder, name, { value: exceptionCodes[name], enumerable: true });
    });
  }
}

function belongsToAnother(prototype: object, Class: unknown): boolean {
  return hasOwn(prototype, 'constructor') && prototype.constructor !== Class;
}
