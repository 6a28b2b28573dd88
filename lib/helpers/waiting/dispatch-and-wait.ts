import type { AnyEvent } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { attempt } from '../../host/attempt';
import { globals } from '../../host/globals';
import { defineHidden } from '../../host/objects';
import { reportToHost } from '../../listeners/errors';
import { abortReason, toSignal } from '../../listeners/signal-like';
import { addAbortAlgorithm } from '../../listeners/signals';
import { resistStoppedAbort } from '../../listeners/stopped-abort';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { AcceptsOnly } from '../../types/event-maps';
import { quote } from '../../webidl/errors';
import { requireDictionary, requirePromise } from '../arguments';
import { Follower } from '../following/follower';
import type { Target } from '../types';
import { Collector, type Outcome } from './collector';
import type { OnceOptions } from './once';

function aggregate(errors: unknown[], type: string): Error {
  const message = `Dispatching ${quote(type)} gave ${errors.length} errors`;
  const hostError = attempt(() => new globals.AggregateError!(errors, message));
  if (hostError) return hostError;
  const error = new Error(message);
  defineHidden(error, 'name', 'AggregateError');
  defineHidden(error, 'errors', errors);
  return error;
}

/** Calls `onAbort` once if the signal aborts, or has aborted, before `promise` settles. */
function untilAborted<T>(promise: Promise<T>, signal: AbortSignalLike, onAbort: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    let isOver = false;
    function end(value?: T): void {
      if (isOver) return;
      isOver = true;
      algorithm.remove();
      if (signal.aborted) {
        reject(abortReason(signal));
        onAbort();
      } else {
        resolve(value!);
      }
    }
    resistStoppedAbort(signal);
    // The signal owns the algorithm, since nothing else may hold a listener's promise that never settles.
    const algorithm = addAbortAlgorithm(signal, signal, end);
    if (signal.aborted) end();
    else void promise.then(end);
  });
}

function sendErrorsElsewhere(outcomes: Outcome[]): void {
  for (const { failure, sendElsewhere } of outcomes) {
    void failure.then((failed) => failed && sendElsewhere!(failed.error));
  }
}

function dispatchAndCollect(
  target: EventTarget,
  event: unknown,
  options: Pick<OnceOptions, 'signal'>,
): Promise<boolean> {
  const outcomes: Outcome[] = [];
  const follower = new Follower(target, (eventRecord): Collector => new Collector(eventRecord, outcomes, signal));
  requireDictionary(options, 'options', 'dispatchAndWait(target, event, { signal })');
  const signal = toSignal(options.signal);
  if (signal?.aborted) return Promise.reject(abortReason(signal));

  let result: boolean;
  try {
    result = follower.dispatch(event);
  } catch (error) {
    // An overridden `dispatchEvent` may throw after the listeners have run, and their errors must not be lost.
    outcomes.push({ failure: Promise.resolve({ error }), sendElsewhere: reportToHost });
  }

  const all = Promise.all(outcomes.map(({ failure }) => failure));
  const settled = signal ? untilAborted(all, signal, () => sendErrorsElsewhere(outcomes)) : all;
  return settled.then((failures) => {
    const { main } = follower;
    const errors = failures.filter((failure) => !!failure).map(({ error }) => error);
    if (errors.length === 0) return result && !main?.isCanceled();
    throw errors.length === 1 ? errors[0] : aggregate(errors, main!.eventRecord.type);
  });
}

/**
 * Dispatches an event on one of our targets at once, and waits for the promises that the listeners and the default
 * action return. It resolves to false if the event has been canceled by then, so a listener may cancel after an `await`.
 * The default action of a cancelable event waits for the listeners too.
 *
 * If any of them threw or rejected, it rejects with that error, or with an `AggregateError` of several. If
 * `options.signal` aborts first, it rejects with the reason, no waiting default action runs, and the errors go to the
 * `[onListenerError]` methods and the error handler.
 * @example
 * ```ts
 * import { Event, EventTarget } from 'event-target-tree';
 * import { dispatchAndWait } from 'event-target-tree/helpers';
 *
 * const server = new EventTarget();
 * server.addEventListener('close', async () => console.log(await Promise.resolve('flushed')));
 * await dispatchAndWait(server, new Event('close')); // → flushed
 * console.log('closed'); // → closed
 * ```
 */
export function dispatchAndWait<E extends Known & AnyEvent, Known = AnyEvent>(
  target: Target & AcceptsOnly<string, Known>,
  event: E,
  options?: Pick<OnceOptions, 'signal'>,
): Promise<boolean>;
/** Dispatches a plain object on one of compat's targets, and waits for the promises that its listeners return. */
export function dispatchAndWait<E extends { type: string }>(
  target: Target & { dispatchEvent: (event: E) => boolean },
  event: E,
  options?: Pick<OnceOptions, 'signal'>,
): Promise<boolean>;
export function dispatchAndWait(
  target: Target,
  event: unknown,
  options: Pick<OnceOptions, 'signal'> = {},
): Promise<boolean> {
  requirePromise('dispatchAndWait', 'dispatchEvent');
  return new Promise((resolve) => resolve(dispatchAndCollect(target as EventTarget, event, options)));
}
