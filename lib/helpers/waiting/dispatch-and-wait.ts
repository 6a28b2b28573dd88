import type { AnyEvent } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { attempt } from '../../host/attempt';
import { globals } from '../../host/globals';
import { defineHidden, isObject } from '../../host/objects';
import { call } from '../../listeners/call';
import {
  type Activation,
  EventFlag,
  type EventRecord,
  type Listener,
  type PathItem,
  type Run,
} from '../../records/types';
import type { AcceptsOnly } from '../../types/event-maps';
import { requirePromise } from '../arguments';
import { Follower } from '../following/follower';
import { Interception } from '../following/interception';
import type { Target } from '../types';

/** What came of one call: its error, or undefined if it went well. */
type Outcome = { error: unknown } | undefined;

function outcomeOf(result: unknown): Promise<Outcome> {
  return Promise.resolve(result).then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

/** One call of `dispatchAndWait`. */
interface Caller {
  /** Of two calls that are in progress, the one that was made inside the other has the higher number. */
  readonly serial: number;
  /** Gets those of the listeners and the default action, in order. */
  readonly outcomes: Promise<Outcome>[];
}

let callCount = 0;

/** Keeps what the calls of one dispatch return and throw, so that the dispatch itself sees neither. */
class Collector extends Interception {
  /** Nested calls of `dispatchAndWait` may follow the same dispatch. Only the nearest one collects. */
  private isNearest = true;

  constructor(
    eventRecord: EventRecord,
    private readonly caller: Caller,
  ) {
    super(eventRecord);
  }

  override begin(first: PathItem | null, activation: Activation | null): void {
    for (let other = this.eventRecord.interceptor; other instanceof Interception; other = other.replaced) {
      if (other instanceof Collector && other.caller.serial > this.caller.serial) this.isNearest = false;
    }
    super.begin(first, activation);
  }

  override call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown {
    if (!this.isNearest) return super.call(run, item, event, listener);
    const { eventRecord } = this;
    const { outcomes } = this.caller;

    // The result is taken here, since the interceptors of 0.3.0 do not pass it back.
    function runAndKeepResult(this: object): void {
      const result = call.call(run, this, event);
      if (isObject(result)) outcomes.push(outcomeOf(result));
    }

    // The compat listeners of 1.0.0 deal with their own errors unless they see this flag. A default action must not have
    // it, since that may dispatch this event again.
    if (listener) eventRecord.flags |= EventFlag.InAwaitedListener;
    try {
      super.call(runAndKeepResult, item, event, listener);
    } catch (error) {
      outcomes.push(Promise.resolve({ error }));
    }
    eventRecord.flags &= ~EventFlag.InAwaitedListener;
    return undefined;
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
  const caller = { serial: callCount++, outcomes };
  const follower = new Follower(target, (eventRecord) => new Collector(eventRecord, caller));
  let result: boolean;
  try {
    result = follower.dispatch(event);
  } catch (error) {
    // An overridden `dispatchEvent` may throw after the listeners have run, and their errors must not be lost.
    outcomes.push(Promise.resolve({ error }));
  }
  const type = follower.main()?.eventRecord.type;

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
 * error handler gets these errors. It calls `target.dispatchEvent(event)`, and does not follow an override that defers
 * the event or changes its type.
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
