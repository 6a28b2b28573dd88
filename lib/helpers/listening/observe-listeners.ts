import { reportToHost } from '../../listeners/errors';
import { listenersIn } from '../../listeners/linked-list';
import { observeList, unobserveList } from '../../listeners/observers';
import { resistStoppedAbort } from '../../listeners/stopped-abort';
import { targetRecordOf } from '../../records/target-record';
import type { Listener, ListenerList } from '../../records/types/target';
import type { AcceptsOnly } from '../../types/event-maps';
import { requireFunction, requireObject } from '../../webidl/conversions';
import { misuse, toEventType } from '../arguments';
import type { Target } from '../types';
import { type Unsubscribe, createUnsubscribe } from './unsubscribe';

/** The callbacks of `observeListeners`. */
export interface ListenerObserver {
  /** Called when the event type gets its first listener. */
  first?: (() => void) | undefined;
  /** Called when it loses its last listener. */
  last?: (() => void) | undefined;
}

const usage = 'observeListeners(target, type, { first, last })';

/** Calls an observer's `first` and `last` in turn, as a list fills and empties. */
class Observation {
  private readonly callbacks: ListenerObserver;
  /** What the observer was last told: true after `first`, and false after `last`. */
  private hasListeners = false;
  private isNotifying = false;
  private isStopped = false;

  constructor(private readonly observer: ListenerObserver) {
    requireObject(observer, 'observer');
    const { first, last } = observer;
    if (typeof observer === 'function' && !first && !last) throw misuse('observer', 'an object', 'a function', usage);
    if (first !== undefined) requireFunction(first, 'observer.first');
    if (last !== undefined) requireFunction(last, 'observer.last');
    this.callbacks = { first, last };
  }

  update(list: ListenerList): void {
    // A callback may add or remove listeners itself. It finishes first, and the loop below then catches up.
    if (this.isNotifying) return;
    while (!this.isStopped && this.isOutOfDate(list)) {
      this.hasListeners = !this.hasListeners;
      this.notify(this.hasListeners ? this.callbacks.first : this.callbacks.last);
    }
  }

  stop(): void {
    this.isStopped = true;
  }

  private isOutOfDate(list: ListenerList): boolean {
    return this.hasListeners ? list.size === 0 : list.size > 0;
  }

  private notify(callback: (() => void) | undefined): void {
    if (!callback) return;
    this.isNotifying = true;
    try {
      callback.call(this.observer);
    } catch (error) {
      if (!reportToHost(error)) throw error;
    } finally {
      this.isNotifying = false;
    }
  }
}

/** Has an abort remove the listener at once, even if the "abort" event is stopped, so that observers hear of it. */
function watchSignal({ signal }: Listener): void {
  if (signal && !signal.aborted) resistStoppedAbort(signal);
}

/**
 * Tells when one of our targets starts and stops having listeners of a type, so that work is done only while somebody
 * listens. The listeners of `onAny`, and those of the target's ancestors, do not count. If the target has listeners
 * already, `first` is called at once. The two callbacks alternate, and what they throw is reported to the host as
 * uncaught.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { observeListeners, on } from 'event-target-tree/helpers';
 *
 * const clock = new EventTarget();
 * observeListeners(clock, 'tick', { first: () => console.log('start'), last: () => console.log('stop') });
 * const off = on(clock, 'tick', () => {}); // → start
 * off(); // → stop
 * ```
 */
export function observeListeners<Type extends Types, Types extends string = string>(
  target: Target & AcceptsOnly<Types>,
  type: Type,
  observer: ListenerObserver,
): Unsubscribe {
  const targetRecord = targetRecordOf(target, 'target');
  const name = toEventType(type, usage);
  const observation = new Observation(observer);

  function onChange(list: ListenerList, changed: Listener): void {
    watchSignal(changed);
    observation.update(list);
  }

  const list = observeList(targetRecord, name, onChange);
  listenersIn(list).forEach(watchSignal);
  observation.update(list);

  return createUnsubscribe(() => {
    observation.stop();
    unobserveList(list, onChange);
  });
}
