import { globals } from '../host/globals';
import { ExceptionCode, hostException } from '../webidl/errors';
import type { ExceptionCodes } from './exception-codes';
import { OwnException } from './own-exception';

/** An error that is told apart by its `name`, such as "AbortError". */
export interface DOMException extends Error, ExceptionCodes {
  readonly name: string;
  readonly message: string;
  /** The legacy number of `name`, or 0. */
  readonly code: number;
}

/** The type of the `DOMException` class. */
export interface DOMExceptionConstructor extends ExceptionCodes {
  new (message?: string, name?: string): DOMException;
  readonly prototype: DOMException;
}

function chooseClass(): DOMExceptionConstructor {
  const sample = hostException('', 'AbortError') as DOMException | undefined;
  return (sample?.code === ExceptionCode.Abort ? globals.DOMException : OwnException) as DOMExceptionConstructor;
}

/**
 * The error that web APIs throw, and the default reason of an aborted signal. It is the host's own class wherever
 * that works.
 *
 * @example
 * ```ts
 * import { DOMException } from 'event-target-tree/web';
 *
 * const error = new DOMException('The server took too long', 'TimeoutError');
 * console.log(error.name, error.code === DOMException.TIMEOUT_ERR); // → TimeoutError true
 * ```
 */
export const DOMException: DOMExceptionConstructor = /* @__PURE__ */ chooseClass();
