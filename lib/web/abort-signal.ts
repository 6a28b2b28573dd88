import type { EventHandler } from '../classes/attributes';
import type { Event } from '../classes/event';
import { EventTarget } from '../classes/event-target';
import { findNodeDependentsKey } from '../foreign/host-internals';
import { readGlobal } from '../host/globals';
import { defineHidden } from '../host/objects';
import { runAfter } from '../host/timers';
import { getHandler, setHandler } from '../listeners/handlers';
import { isSignal } from '../listeners/signal-like';
import { ourAnyKey } from '../listeners/stopped-abort';
import { targetRecordOf } from '../records/target-record';
import type { AbortSignalLike } from '../types/dictionaries';
import type { WellKnown } from '../types/event-maps';
import { hostException, missingArguments, wrongType, wrongValue } from '../webidl/errors';
import { makePrintable } from '../webidl/inspect';
import { defineInterface, defineStatics } from '../webidl/interfaces';
import { toSequence } from '../webidl/members';
import { makeDependent, retainWhileListenedTo } from './dependent-signal';
import { DOMException } from './dom-exception';
import { markAsOurTimeout } from './our-timeouts';
import { currentReason, signalAbort } from './signal-abort';
import { type SignalRecord, findSignalRecord, initializeSignal } from './signal-record';

/** A list of values: an array, or any iterable if the program's TypeScript `lib` has iterables. */
export type Sequence<T> =
  | readonly T[]
  | ([WellKnown<'iterator'>] extends [never]
      ? never
      : Record<WellKnown<'iterator'>, () => { next(): { value: T | undefined } }>);

/**
 * What `onabort` is read as. Node's declarations accept a signal only if its handler takes Node's events, and neither
 * those nor ours are a subtype of the other. A handler that is assigned is still checked.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits both
type ReadHandler = EventHandler<any, any>;

/** The constructor refuses a call without this argument, which only `createSignal` can pass. */
const constructorToken = {};

/**
 * Tells an operation that it should stop. An `AbortController` makes one, and so do the static methods.
 * https://dom.spec.whatwg.org/#interface-AbortSignal
 *
 * @example
 * ```ts
 * import { AbortController, AbortSignal } from 'event-target-tree/web';
 *
 * const controller = new AbortController();
 * const signal = AbortSignal.any([controller.signal, AbortSignal.timeout(5000)]);
 * signal.addEventListener('abort', () => console.log(signal.reason)); // → closed
 * controller.abort('closed');
 * ```
 */
export class AbortSignal extends EventTarget<{ abort: Event }> {
  /** It throws, as the global one does. It is public so that this class can be assigned to that global. */
  constructor() {
    if (arguments[0] !== constructorToken) {
      throw new TypeError('AbortSignal cannot be constructed: use an AbortController');
    }
    super();
    initializeSignal(this);
  }

  /** Returns a signal that is aborted already. The reason is an AbortError unless one is given. */
  static abort(reason?: unknown): AbortSignal;
  static abort(): AbortSignal {
    const signal = createSignal();
    signalRecordOf(signal).reason = reasonOrAbortError(arguments[0]);
    return signal;
  }

  /** Returns a signal that aborts with a TimeoutError after the delay. Its timer does not keep a process running. */
  static timeout(milliseconds: number): AbortSignal {
    if (arguments.length < 1) missingArguments('AbortSignal.timeout', '"milliseconds"');
    const delay = toDelay(milliseconds);
    const signal = createSignal();
    const hasTimers = runAfter(delay, () => {
      signalAbort(signalRecordOf(signal), markAsOurTimeout(createException('The signal timed out', 'TimeoutError')));
    });
    if (!hasTimers) {
      throw createException('AbortSignal.timeout needs setTimeout, which this host lacks', 'NotSupportedError');
    }
    return signal;
  }

  /** Returns a signal that aborts when the first of `signals` does, with the same reason. They may be the host's. */
  static any(signals: Sequence<AbortSignalLike>): AbortSignal {
    const record = createDependent(signals);
    if (record.dependence) retainWhileListenedTo(record, targetRecordOf(record.owner, 'this'));
    return record.owner as AbortSignal;
  }

  /** Whether the operation should stop. */
  get aborted(): boolean {
    return currentReason(signalRecordOf(this)) !== undefined;
  }

  /** Why the signal was aborted. It is undefined until then. */
  get reason(): unknown {
    return currentReason(signalRecordOf(this));
  }

  /** Throws the reason if the signal is aborted. */
  throwIfAborted(): void {
    const reason = currentReason(signalRecordOf(this));
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- a reason may be any value
    if (reason !== undefined) throw reason;
  }

  /** The handler of the "abort" event. */
  get onabort(): ReadHandler {
    const { owner: signal } = signalRecordOf(this);
    return getHandler(targetRecordOf(signal, 'this'), 'abort') as ReadHandler;
  }

  set onabort(value: EventHandler<Event, AbortSignal>) {
    const { owner: signal } = signalRecordOf(this);
    setHandler(targetRecordOf(signal, 'this'), 'abort', value);
  }
}

makePrintable(AbortSignal.prototype);
defineHidden(AbortSignal, ourAnyKey, true);
defineStatics(AbortSignal, ['abort', 'timeout', 'any']);
defineInterface(AbortSignal, 'AbortSignal');
markAsOurTimeout(AbortSignal.timeout);

const nodeDependentsKey = findNodeDependentsKey();
if (nodeDependentsKey) Object.defineProperty(AbortSignal.prototype, nodeDependentsKey, { set: refuseNodeAny });

function refuseNodeAny(): never {
  throw new TypeError(
    "Node's AbortSignal.any would never see this signal abort. Use AbortSignal.any of event-target-tree/web, " +
      'which takes the signals of both',
  );
}

/** @internal */
export function createSignal(): AbortSignal {
  const Constructor = AbortSignal as unknown as new (token: object) => AbortSignal;
  return new Constructor(constructorToken);
}

/**
 * The steps of `any()`, but for keeping the result alive.
 * @internal
 */
export function createDependent(signals: Sequence<AbortSignalLike>): SignalRecord {
  const sources = toSequence(signals, 'signals', toSource);
  const record = signalRecordOf(createSignal());
  makeDependent(record, sources);
  return record;
}

/**
 * Does nothing to a signal that is aborted already.
 * @internal
 */
export function abortSignal(signal: AbortSignal, reason: unknown): void {
  const record = signalRecordOf(signal);
  if (record.reason === undefined) signalAbort(record, reasonOrAbortError(reason));
}

function signalRecordOf(receiver: unknown): SignalRecord {
  return findSignalRecord(receiver) || wrongType('this', 'an AbortSignal', receiver);
}

function toSource(value: unknown): AbortSignalLike {
  return isSignal(value) ? value : wrongType('signals', 'made of AbortSignals', value);
}

/** Web IDL's `[EnforceRange] unsigned long long`, which drops a fraction before it checks the range. */
function toDelay(milliseconds: number): number {
  const number = +milliseconds;
  const isInRange = number > -1 && number < 2 ** 53;
  if (!isInRange) wrongValue('milliseconds', 'a number from 0 to 2^53 - 1', milliseconds);
  return Math.max(0, Math.floor(number));
}

function reasonOrAbortError(reason: unknown): unknown {
  return reason === undefined ? createException('The signal was aborted', 'AbortError') : reason;
}

/** Once the polyfill has made our signals the global ones, programs test their reasons against the global class. */
function createException(message: string, name: string): Error {
  const areOursGlobal = readGlobal('AbortSignal') === AbortSignal;
  return (areOursGlobal && hostException(message, name)) || new DOMException(message, name);
}
