import type { AnyEvent } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { attempt } from '../../host/attempt';
import { globals } from '../../host/globals';
import { defineHidden, isObject } from '../../host/objects';
import type { EventRecord } from '../../records/types/event';
import type { PathItem } from '../../records/types/path';
import type { Listener, Run } from '../../records/types/target';
import type { AcceptsOnly } from '../../types/event-maps';
import { requirePromise } from '../arguments';
import { FollowedDispatch } from '../following/followed-dispatch';
import { Follower } from '../following/follower';
import type { Target } from '../types';

/** What came of one call: its error, or undefined if it went well. */
type Outcome = { error: unknown } | undefined;

function outcomeOf(result: unknown): Promise<Outcome> {
  return Promise.resolve(result).then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

/** Keeps what the calls of one dispatch return and throw, so that neither the dispatch nor an outer collector sees it. */
class Collector extends FollowedDispatch {
  constructor(
    eventRecord: EventRecord,
    private readonly outcomes: Promise<Outcome>[],
  ) {
    super(eventRecord);
  }

  override call(run: Run, item: PathItem, event: object, listener: Listener | null): undefined {
    try {
      const result = super.call(run, item, event, listener);
      if (isObject(result)) this.outcomes.push(outcomeOf(result));
    } catch (error) {
      this.outcomes.push(Promise.resolve({ error }));
    }
  }
}

function aggregate(errors: unknown[], type: string): Error {
  const message = `Dispatching "${type}" gave ${errors.length} errors`;
  const hostError = attempt(() => new globals.AggregateError!(errors, message));
  if (hostError) return hostError;
  const error = new Error(message);
  defineHidden(error, 'name', 'AggregateError');
  defineHidden(error, 'errors', errors);
  return error;
}

function dispatchAndCollect(target: EventTarget, event: unknown): Promise<boolean> {
  const outcomes: Promise<Outcome>[] = [];
  const follower = new Follower(target, (eventRecord) => new Collector(eventRecord, outcomes));
  let result: boolean;
  try {
    result = follower.dispatch(event);
  } catch (error) {
    // An overridden `dispatchEvent` may throw after the listeners have run, and their errors must not be lost.
    outcomes.push(Promise.resolve({ error }));
  }
  const type = follower.main?.eventRecord.type;

  return Promise.all(outcomes).then((settled) => {
    const errors = settled.filter((outcome) => !!outcome).map(({ error }) => error);
    if (errors.length === 0) return result;
    throw errors.length === 1 ? errors[0] : aggregate(errors, type!);
  });
}

/**
 * Dispatches an event on one of our targets at once, and returns a promise of what `dispatchEvent` returned. That
 * settles when all the promises that the listeners and the default action returned have settled. If any of them threw
 * or rejected, it rejects with that error, or with an `AggregateError` of several. No `[onListenerError]` method and no
 * error handler gets these errors. It calls `target.dispatchEvent(event)`, and follows every dispatch
 * that an override of that method starts before it returns.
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
): Promise<boolean>;
/** Dispatches a plain object on one of compat's targets, and waits for the promises that its listeners return. */
export function dispatchAndWait<E extends { type: string }>(
  target: Target & { dispatchEvent: (event: E) => boolean },
  event: E,
): Promise<boolean>;
export function dispatchAndWait(target: Target, event: unknown): Promise<boolean> {
  requirePromise('dispatchAndWait', 'dispatchEvent');
  return new Promise((resolve) => resolve(dispatchAndCollect(target as EventTarget, event)));
}
