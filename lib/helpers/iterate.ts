import type { AbortSignalLike } from '../core/types';
import { wrongType } from '../core/webidl';
import { readSignal } from './arguments';
import { listen } from './listen';
import type { HostEvent, Target } from './types';

export interface IterateOptions {
  signal?: AbortSignalLike | undefined;
  /** How many events may wait to be read. The default is 1,000. */
  limit?: number | undefined;
}

export interface EventIterator<E> extends AsyncIterableIterator<E> {
  return(): Promise<IteratorResult<E>>;
}

type Result = IteratorResult<unknown>;

const defaultLimit = 1000;

function readLimit({ limit = defaultLimit }: IterateOptions): number {
  if (typeof limit !== 'number') wrongType('options.limit', 'a number', limit);
  if (!Number.isInteger(limit) || limit < 1) {
    throw new RangeError(`"options.limit" must be a positive integer (got ${limit})`);
  }
  return limit;
}

/**
 * Yields every event from now on. After an overflow or an abort it stops listening, yields the events
 * that were waiting, and then throws a RangeError or the signal's reason.
 */
export function iterate<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
  options?: IterateOptions,
): EventIterator<Events[Type]>;
export function iterate<T extends Target, Type extends string>(
  target: T,
  type: Type,
  options?: IterateOptions,
): EventIterator<HostEvent<T, Type>>;
export function iterate(target: Target, type: string, options: IterateOptions = {}): EventIterator<unknown> {
  const signal = readSignal(options);
  const limit = readLimit(options);
  // At most one of the two queues has entries.
  const waiting: unknown[] = [];
  const readers: ((result: Promise<Result> | Result) => void)[] = [];
  let ended = false;
  let failure: { reason: unknown } | undefined;

  /** The failure goes to one reader. Those after it are told that the iterator is done. */
  function last(): Promise<Result> {
    const untold = failure;
    failure = undefined;
    return untold ? Promise.reject(untold.reason) : Promise.resolve({ done: true, value: undefined });
  }

  function end(cause?: { reason: unknown }): void {
    ended = true;
    failure = cause;
    for (const reader of readers.splice(0)) reader(last());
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

  const stop = listen(target, type, signal, receive, (reason) => end({ reason }));

  return {
    next() {
      if (waiting.length > 0) return Promise.resolve({ done: false, value: waiting.shift() });
      return ended ? last() : new Promise((resolve) => readers.push(resolve));
    },
    return() {
      stop();
      waiting.length = 0;
      end();
      return last();
    },
    throw(error: unknown) {
      return this.return().then(() => Promise.reject(error));
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
