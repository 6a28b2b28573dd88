import type { EventHandler } from '../classes/attributes';
import type { Event } from '../classes/event';
import { EventTarget } from '../classes/event-target';
import { globals } from '../host/globals';
import { attach, libraryKey } from '../host/symbols';
import { runAfter } from '../host/timers';
import { getHandler, setHandler } from '../listeners/handlers';
import { isSignal } from '../listeners/signal-like';
import { ourAnyKey } from '../listeners/stopped-abort';
import { unwrapped } from '../records/keys';
import { targetRecordOf } from '../records/target-record';
import type { AbortSignalLike } from '../types/dictionaries';
import type { WellKnown } from '../types/event-maps';
import { missingArguments, wrongType, wrongValue } from '../webidl/errors';
import { defineInterface, defineStatics } from '../webidl/interfaces';
import { toSequence } from '../webidl/members';
import { requireNew } from '../webidl/require-new';
import { DOMException, type DOMExceptionConstructor } from './dom-exception';
import {
  type SignalRecord,
  findSignalRecord,
  initializeSignal,
  makeDependent,
  reasonOf,
  signalAbort,
} from './signal-graph';

/** Only this file can pass it, so only this file can make a signal. */
const permit = {};

function signalRecordOf(receiver: unknown): SignalRecord {
  return findSignalRecord(receiver) || wrongType('this', 'an AbortSignal', receiver);
}

function createSignal(): AbortSignal {
  return new (AbortSignal as unknown as new (permit: object) => AbortSignal)(permit);
}

/** Once our signals are the global ones, their reasons are of the global class too. */
function createReason(message: string, name: string): Error {
  const Global = globals.AbortSignal === AbortSignal && (globals.DOMException as DOMExceptionConstructor | undefined);
  return new (Global || DOMException)(message, name);
}

function orAbortError(reason: unknown): unknown {
  return reason === undefined ? createReason('The signal was aborted', 'AbortError') : reason;
}

/** https://dom.spec.whatwg.org/#interface-AbortSignal */
export class AbortSignal extends EventTarget<{ abort: Event }> {
  private constructor() {
    if (arguments[0] !== permit) throw new TypeError('AbortSignal cannot be constructed: use an AbortController');
    super();
    initializeSignal(this);
  }

  /** A signal that is aborted already. */
  static abort(reason?: unknown): AbortSignal;
  static abort(): AbortSignal {
    const signal = createSignal();
    signalRecordOf(signal).reason = orAbortError(arguments[0]);
    return signal;
  }

  /** A signal that aborts with a TimeoutError. Its timer does not keep a process running. */
  static timeout(milliseconds: number): AbortSignal {
    if (arguments.length < 1) missingArguments('AbortSignal.timeout', '"milliseconds"');
    const delay = +milliseconds;
    if (!(delay > -1 && delay < 2 ** 53)) wrongValue('milliseconds', 'a number from 0 to 2^53 - 1', milliseconds);
    const signal = createSignal();
    const abort = (): void => signalAbort(signalRecordOf(signal), createReason('The signal timed out', 'TimeoutError'));
    if (!runAfter(Math.max(0, Math.floor(delay)), abort)) {
      throw createReason('AbortSignal.timeout needs setTimeout, which this host lacks', 'NotSupportedError');
    }
    return signal;
  }

  /** A signal that aborts when the first of `signals` does. They may be the host's. */
  static any(signals: Sequence<AbortSignalLike>): AbortSignal {
    const sources = toSequence(signals, 'signals', (value) =>
      isSignal(value) ? value : wrongType('signals', 'made of AbortSignals', value),
    );
    const signal = createSignal();
    makeDependent(signalRecordOf(signal), sources);
    return signal;
  }

  get aborted(): boolean {
    return reasonOf(signalRecordOf(this)) !== undefined;
  }

  /** Undefined until the signal is aborted. */
  get reason(): unknown {
    return reasonOf(signalRecordOf(this));
  }

  throwIfAborted(): void {
    const reason = reasonOf(signalRecordOf(this));
    if (reason !== undefined) throw reason;
  }

  get onabort(): EventHandler<Event, AbortSignal> {
    return getHandler(targetRecordOf(signalRecordOf(this).signal, 'this'), 'abort') as EventHandler;
  }

  set onabort(value: EventHandler<Event, AbortSignal>) {
    setHandler(targetRecordOf(signalRecordOf(this).signal, 'this'), 'abort', value);
  }
}

defineInterface(AbortSignal, 'AbortSignal');
defineStatics(AbortSignal, ['abort', 'timeout', 'any']);
attach(AbortSignal.any, ourAnyKey, true);

/** An array, or where the program's TypeScript library has them, any iterable. */
export type Sequence<T> =
  | readonly T[]
  | ([WellKnown<'iterator'>] extends [never]
      ? never
      : Record<WellKnown<'iterator'>, () => { next(): { value: T | undefined } }>);

const controllerKey = libraryKey('controller.1');

function signalOf(receiver: unknown): AbortSignal {
  return (
    (unwrapped(Object(receiver), controllerKey) as AbortSignal | undefined) ||
    wrongType('this', 'an AbortController', receiver)
  );
}

/** https://dom.spec.whatwg.org/#interface-abortcontroller */
export class AbortController {
  constructor() {
    requireNew(this, 'AbortController', 'abort');
    Object.defineProperty(this, controllerKey, { value: createSignal(), configurable: true });
  }

  get signal(): AbortSignal {
    return signalOf(this);
  }

  /** Does nothing the second time. The reason is an AbortError unless one is given. */
  abort(reason?: unknown): void;
  abort(): void {
    const signalRecord = signalRecordOf(signalOf(this));
    if (signalRecord.reason === undefined) signalAbort(signalRecord, orAbortError(arguments[0]));
  }
}

defineInterface(AbortController, 'AbortController');
