import { globals } from '../host/globals';
import { ExceptionCode, hostException } from '../webidl/errors';
import { type DOMException as Exception, type DOMExceptionConstructor, OwnException } from './own-exception';

/** An error that is told apart by its `name`, such as "AbortError". */
export type DOMException = Exception;

function chooseClass(): DOMExceptionConstructor {
  const sample = hostException('', 'AbortError') as DOMException | undefined;
  return sample?.code === ExceptionCode.Abort ? (globals.DOMException as DOMExceptionConstructor) : OwnException;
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
