// What an abort does to a promise of the host's fetch, or of one of its responses.
import { works } from '../../host/attempt';
import { globals } from '../../host/globals';
import { isObject } from '../../host/objects';
import { abortReason } from '../../listeners/signal-like';
import { addAbortAlgorithm } from '../../listeners/signals';
import type { AbortSignalLike } from '../../types/dictionaries';
import { chooseError } from './abort-error';

/** Calls `start`, which gets a promise from the host, and returns the promise that the program gets in its place. */
export type Guard = (start: () => unknown) => unknown;

/**
 * Settles as the promise of `start` does, or rejects when the signal aborts. It does not start after an abort.
 * @param hostMayObey Gives the host one task in which to reject with an error of its own.
 */
export function raceWithAbort(signal: AbortSignalLike, start: () => unknown, hostMayObey: boolean): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const rejectWithReason = (): void => reject(abortReason(signal));
    if (signal.aborted) {
      rejectWithReason();
      return;
    }
    const algorithm = addAbortAlgorithm(signal, signal, () => {
      const isPutOff = hostMayObey && works(() => globals.setTimeout!(rejectWithReason, 0));
      if (!isPutOff) rejectWithReason();
    });
    // A stream that the abort has canceled ends as if it were complete, which must not pass for success.
    const fulfill = (value: unknown): void => (signal.aborted ? rejectWithReason() : resolve(value));
    void new Promise((settle) => settle(start())).then(fulfill, reject).then(() => algorithm.remove());
  });
}

/**
 * Has a promise of the host's reject with the error that `chooseError` says.
 * @param observe Sees the value before the program does.
 */
export function correctError(signal: AbortSignalLike, result: unknown, observe?: (value: unknown) => void): unknown {
  // A test's stub of fetch may return anything.
  if (!isObject(result) || !('then' in result)) return result;
  return (result as Promise<unknown>).then(
    (value) => {
      if (observe) observe(value);
      return value;
    },
    (error: unknown) => {
      throw chooseError(signal, error);
    },
  );
}
