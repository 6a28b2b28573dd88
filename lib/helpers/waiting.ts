// once and iterate: events as promises.
import type { Event } from '../classes/event-and-target';
import type { MappedEvent, WellKnown } from '../classes/event-maps';
import { defineWellKnown } from '../host/symbols';
import { type Unhook, abortReason, addAbortAlgorithm, toSignal } from '../listeners/signals';
import { resistStoppedAbort } from '../listeners/followers';
import type { AbortSignalLike } from '../records/options';
import { requireFunction, requireObject, toType } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import { toListenable } from './arguments';
import type { Listenable, Unmapped, UnmappedListenerEvent } from './types';

export interface OnceOptions<E = Event> {
  signal?: AbortSignalLike | undefined;
  /** Called during the dispatch. An event for which it returns a falsy value is passed over. */
  filter?: { method(event: E): unknown }['method'] | undefined;
}

export interface IterateOptions<E = Event> extends OnceOptions<E> {
  /** How many events may wait to be read. The default is 1,000. */
  limit?: number | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in IteratorResult, which the ES5 library lacks
type Result<E> = { done?: false; value: E } | { done: true; value: any };

/** An `AsyncIterableIterator`. */
export interface EventIterator<E> extends Record<WellKnown<'asyncIterator'>, () => EventIterator<E>> {
  next(value?: unknown): Promise<Result<E>>;
  return(): Promise<Result<E>>;
  throw?(error?: unknown): Promise<Result<E>>;
}

function requirePromise(helper: string): void {
  if (typeof Promise !== 'function') {
    throw new TypeError(`${helper} needs Promise, which this engine lacks: use on instead`);
  }
}

/**
 * Passes events to `receive` until it calls `stop`, or `fail` gets the signal's reason or what the filter threw.
 * Either way, nothing is left on the target or on the signal. Returns `stop`.
 */
function listen(
  value: unknown,
  type: string,
  options: OnceOptions<never>,
  receive: (event: Event, stop: () => void) => void,
  fail: (reason: unknown) => void,
): () => void {
  const target = toListenable(value, 'target');
  type = toType(type);
  const { filter } = options;
  if (filter !== undefined) requireFunction(filter, 'options.filter');
  const signal = toSignal(options.signal);
  let unhook: Unhook | undefined;

  function stop(): void {
    target.removeEventListener(type, listener);
    if (unhook) unhook(listener);
  }

  function end(reason: unknown): void {
    stop();
    fail(reason);
  }

  function listener(event: Event): void {
    let wanted: unknown;
    try {
      wanted = (signal && signal.aborted) || !filter || filter(event as never);
    } catch (error) {
      return end(error);
    }
    // An earlier "abort" listener may be what dispatches.
    if (signal && signal.aborted) end(abortReason(signal));
    else if (wanted) receive(event, stop);
  }

  if (signal && signal.aborted) {
    fail(abortReason(signal));
    return stop;
  }
  // The signal comes first: an observer of the target may dispatch as soon as the listener is added.
  if (signal) {
    resistStoppedAbort(signal);
    // The signal is the owner, since it must end the wait even if nothing else holds the target.
    unhook = addAbortAlgorithm(signal, signal, listener, () => end(abortReason(signal)));
  }
  target.addEventListener(type, listener);
  return stop;
}

/**
 * Resolves with the next event, or rejects with the signal's reason. A dispatch by script is over by the
 * time that an `await` resumes, so it is too late to cancel the event.
 */
export function once<Events, Type extends keyof Events & string, Node = unknown>(
  target: Listenable<Events, Node>,
  type: Type,
  options?: OnceOptions<MappedEvent<Events, Type, Node, Node>>,
): Promise<MappedEvent<Events, Type, Node, Node | null>>;
export function once<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: Unmapped<T, Node, Types>,
  type: Type,
  options?: OnceOptions<UnmappedListenerEvent<T, Type, Node>>,
): Promise<UnmappedListenerEvent<T, Type, Node, Node | null>>;
export function once(target: unknown, type: string, options: OnceOptions<never> = {}): Promise<unknown> {
  requirePromise('once');
  return new Promise((resolve, reject) => {
    requireObject(options, 'options');
    const receive = (event: unknown, stop: () => void): void => {
      stop();
      resolve(event);
    };
    listen(target, type, options, receive, reject);
  });
}

const defaultLimit = 1000;

function readLimit({ limit = defaultLimit }: IterateOptions<never>): number {
  if (typeof limit !== 'number') wrongType('options.limit', 'a number', limit);
  if (limit % 1 !== 0 || limit < 1) throw new RangeError(`"options.limit" must be a positive integer (got ${limit})`);
  return limit;
}

/**
 * Yields every event from now on. After an overflow or an abort it stops listening, yields the events
 * that were waiting, and then throws a RangeError or the signal's reason.
 */
export function iterate<Events, Type extends keyof Events & string, Node = unknown>(
  target: Listenable<Events, Node>,
  type: Type,
  options?: IterateOptions<MappedEvent<Events, Type, Node, Node>>,
): EventIterator<MappedEvent<Events, Type, Node, Node | null>>;
export function iterate<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: Unmapped<T, Node, Types>,
  type: Type,
  options?: IterateOptions<UnmappedListenerEvent<T, Type, Node>>,
): EventIterator<UnmappedListenerEvent<T, Type, Node, Node | null>>;
export function iterate(target: unknown, type: string, options: IterateOptions<never> = {}): EventIterator<unknown> {
  requirePromise('iterate');
  requireObject(options, 'options');
  const limit = readLimit(options);
  // At most one of the two queues has entries.
  const waiting: unknown[] = [];
  const readers: ((result: Promise<Result<unknown>> | Result<unknown>) => void)[] = [];
  let ended = false;
  let failure: { reason: unknown } | undefined;

  /** The failure goes to one reader. Those after it are told that the iterator is done. */
  function last(): Promise<Result<unknown>> {
    const untold = failure;
    failure = undefined;
    return untold ? Promise.reject(untold.reason) : Promise.resolve({ done: true, value: undefined });
  }

  function end(cause?: { reason: unknown }): void {
    ended = true;
    failure = cause;
    for (const reader of readers.splice(0, readers.length)) reader(last());
  }

  function receive(event: unknown, stopListening: () => void): void {
    const reader = readers.shift();
    if (reader) {
      reader({ done: false, value: event });
    } else if (waiting.length < limit) {
      waiting.push(event);
    } else {
      stopListening();
      end({
        reason: new RangeError(
          `iterate overflowed: more than ${limit} "${type}" events were waiting. Read faster, or raise "limit"`,
        ),
      });
    }
  }

  const stop = listen(target, type, options, receive, (reason) => end({ reason }));

  const iterator = {
    next(): Promise<Result<unknown>> {
      if (waiting.length > 0) return Promise.resolve({ done: false, value: waiting.shift() });
      return ended ? last() : new Promise((resolve) => readers.push(resolve));
    },
    return(): Promise<Result<unknown>> {
      stop();
      waiting.length = 0;
      end();
      return last();
    },
    throw: (error: unknown): Promise<never> => iterator.return().then(() => Promise.reject(error)),
  };
  defineWellKnown(iterator, 'asyncIterator', () => iterator);
  return iterator as unknown as EventIterator<unknown>;
}
