// What the library takes for an abort signal: the host's, another realm's or a polyfill's.
import { isObject } from '../host/objects';
import type { AbortSignalLike } from '../types/dictionaries';
import { ExceptionCode, domException, wrongType } from '../webidl/errors';

export function isSignal(value: unknown): value is AbortSignalLike {
  const signal = value as Partial<AbortSignalLike>;
  return isObject(signal) && 'aborted' in signal && !!signal.addEventListener && !!signal.removeEventListener;
}

/** Converts the `signal` member of an options dictionary. */
export function toSignal(value: unknown): AbortSignalLike | undefined {
  return value === undefined || isSignal(value) ? value : wrongType('options.signal', 'an AbortSignal', value);
}

/** The reason of an aborted signal. Older signals have none. */
export function abortReason({ reason }: Pick<AbortSignalLike, 'reason'>): unknown {
  return reason === undefined ? domException('AbortError', ExceptionCode.Abort, 'The signal was aborted') : reason;
}
