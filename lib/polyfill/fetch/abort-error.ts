// The error of a request, or of reading its body, on a host whose fetch knows nothing of abort reasons. Libraries tell a
// timeout from a cancellation, and both from a network failure, by this error.
import { isObject } from '../../host/objects';
import type { AbortSignalLike } from '../../types/dictionaries';
import { isOurTimeout } from '../../web/our-timeouts';
import { ExceptionCode, domException } from '../../webidl/errors';

type Failure = Partial<Error> & { code?: unknown };

/** An error of a library's own class may have this name too, but not a DOMException's code. */
function isTimeout(reason: unknown): boolean {
  const { name, code } = Object(reason) as Failure;
  return isOurTimeout(reason) || (name === 'TimeoutError' && code === ExceptionCode.Timeout);
}

/** whatwg-fetch makes these if it finds no DOMException as it loads. node-fetch's has a `type`, which programs read. */
function isBareAbortError(error: Failure): boolean {
  const isStandardField = (key: string): boolean => key === 'name' || key === 'message' || key === 'stack';
  return error.name === 'AbortError' && !('code' in error) && Object.keys(error).every(isStandardField);
}

/**
 * A timeout gives its reason, whatever the host makes of the abort. Any other reason stays hidden, since programs that
 * abort with one have been testing for the host's AbortError. That only becomes a DOMException if it imitates one.
 * A failure that is not the abort's stays as it is: one that came first, or a TypeError.
 */
export function chooseError(signal: AbortSignalLike, error: unknown): unknown {
  const failure: Failure = isObject(error) ? error : {};
  if (!signal.aborted || error === signal.reason || failure.name === 'TypeError') return error;
  if (isTimeout(signal.reason)) return signal.reason;
  return isBareAbortError(failure) ? domException('AbortError', ExceptionCode.Abort, failure.message ?? '') : error;
}
