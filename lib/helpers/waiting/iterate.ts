import type { Event } from '../../classes/event';
import { defineWellKnown } from '../../host/well-known';
import type { MappedEvent, NotInferred, WellKnown } from '../../types/event-maps';
import { quote, wrongType } from '../../webidl/errors';
import { requireDictionary, requirePromise, toEventType, toListenable } from '../arguments';
import type { Listenable, UnmappedListenerEvent, UnmappedTarget } from '../types';
import { EventQueue } from './event-queue';
import type { OnceOptions } from './once';
import { type Receiver, Wait } from './wait';

/** The options of `iterate`. */
export interface IterateOptions<E = Event> extends OnceOptions<E> {
  /** How many events may wait to be read. The default is 100,000, and `Infinity` sets no limit. */
  limit?: number | undefined;
  /**
   * The types of the events that end the stream, such as `['end']`. At the first of them the iterator stops listening,
   * yields the events that were waiting, and is then done. `filter` does not apply to them.
   */
  close?: readonly string[] | undefined;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in IteratorResult, which the ES5 library lacks
type Result<E> = { done?: false; value: E } | { done: true; value: any };

// Two well-known symbols, where the program's library has them. typescript-eslint sees a member that is declared under
// such a constant, but not one that comes from a mapped type, and would then object to `for await`.
declare const _otherKey: unique symbol;
declare const _thirdKey: unique symbol;
declare const asyncIterator: [WellKnown<'asyncIterator'>] extends [never]
  ? typeof _otherKey
  : WellKnown<'asyncIterator'>;
declare const asyncDispose: [WellKnown<'asyncDispose'>] extends [never] ? typeof _thirdKey : WellKnown<'asyncDispose'>;

/**
 * What `iterate` returns: an `AsyncIterableIterator` of events. Leaving a `for await` loop removes its listeners, and so
 * does leaving the block of `await using`.
 */
export interface EventIterator<E> {
  [asyncIterator]: () => EventIterator<E>;
  [asyncDispose]: () => Promise<void>;
  next(value?: unknown): Promise<Result<E>>;
  return(): Promise<Result<E>>;
  throw?(error?: unknown): Promise<Result<E>>;
}

const defaultLimit = 100_000;

function readLimit({ limit = defaultLimit }: IterateOptions<never>): number {
  if (typeof limit !== 'number') wrongType('options.limit', 'a number', limit);
  if (Math.floor(limit) !== limit || limit < 1) {
    throw new RangeError(`"options.limit" must be a positive integer or Infinity (got ${limit})`);
  }
  return limit;
}

function readClose({ close = [] }: IterateOptions<never>): string[] {
  if (!Array.isArray(close)) wrongType('options.close', 'an array of event types', close);
  const types: string[] = [];
  for (const each of close as unknown[]) {
    if (typeof each !== 'string') wrongType(`options.close[${types.length}]`, 'a string', each);
    types.push(each);
  }
  return types;
}

function overflowError(type: string, limit: number): RangeError {
  return new RangeError(
    `iterate overflowed: more than ${limit} ${quote(type)} events were waiting. Read faster, or raise "limit"`,
  );
}

function createIterator(queue: EventQueue, wait: Wait): EventIterator<Event> {
  function finish(): Promise<Result<Event>> {
    wait.stop();
    queue.discard();
    return queue.read();
  }

  const iterator = {
    next: () => queue.read(),
    return: finish,
    throw: (error: unknown) =>
      finish().then(() => {
        throw error;
      }),
  };
  defineWellKnown(iterator, 'asyncIterator', () => iterator);
  defineWellKnown(iterator, 'asyncDispose', () => finish().then(() => {}));
  return iterator as unknown as EventIterator<Event>;
}

/**
 * Returns an async iterator of every event of a type from now on, on any target. It is done once an event of one
 * of the types in `options.close` has come, and the events before that have been read. After an overflow or an abort it
 * stops listening, yields the events that were waiting, and then throws a RangeError or the signal's reason.
 * @example
 * ```ts
 * import { type CustomEvent, EventTarget } from 'event-target-tree';
 * import { emit, iterate } from 'event-target-tree/helpers';
 *
 * const upload = new EventTarget<{ progress: CustomEvent<number>; end: CustomEvent<undefined> }>();
 * const reports = iterate(upload, 'progress', { close: ['end'] });
 * emit(upload, 'progress', 100);
 * emit(upload, 'end');
 * for await (const { detail } of reports) console.log(detail); // → 100
 * ```
 */
export function iterate<Events, Type extends keyof Events & string, Node = unknown>(
  target: Listenable<Events | NotInferred<Pick<Events, Type>>, Node>,
  type: Type,
  options?: IterateOptions<MappedEvent<Events, Type, Node, Node>>,
): EventIterator<MappedEvent<Events, Type, Node, Node | null>>;
/** Returns an async iterator of every event of a type from now on, on any target. */
export function iterate<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: UnmappedTarget<T, Node, Types>,
  type: Type,
  options?: IterateOptions<UnmappedListenerEvent<T, Type, Node>>,
): EventIterator<UnmappedListenerEvent<T, Type, Node, Node | null>>;
export function iterate(value: unknown, type: unknown, options: IterateOptions<never> = {}): EventIterator<unknown> {
  requirePromise('iterate');
  const target = toListenable(value, 'target');
  const name = toEventType(type, 'iterate(target, type)');
  requireDictionary(
    options,
    'options',
    'on(target, type, listener), or for await (const event of iterate(target, type))',
  );
  const limit = readLimit(options);
  const closingTypes = readClose(options);

  const queue = new EventQueue(limit);
  const receiver: Receiver = {
    receive(event) {
      if (queue.isFull()) {
        wait.stop();
        queue.fail(overflowError(name, limit));
      } else {
        queue.push(event);
      }
    },
    fail: (reason) => queue.fail(reason),
  };
  const wait: Wait = new Wait(target, name, options, receiver, { types: closingTypes, close: () => queue.close() });
  wait.start();
  return createIterator(queue, wait);
}
