import type { Knowing } from '../classes/event-maps';
import { reportToHost } from '../host/report';
import { listenersIn } from '../listeners/list';
import { resistStoppedAbort } from '../listeners/followers';
import { observeList } from '../listeners/observers';
import { targetRecordOf } from '../records/target-record';
import type { Listener } from '../records/types';
import { requireFunction, requireObject, toType } from '../webidl/conversions';
import { type Unsubscribe, createUnsubscribe } from './on';
import type { Target } from './types';

export interface ListenerObserver {
  first?: (() => void) | undefined;
  last?: (() => void) | undefined;
}

/** Observers are to hear of an abort at once, and not only at the next dispatch. */
function watchSignal({ signal }: Listener): void {
  if (signal && !signal.aborted) resistStoppedAbort(signal);
}

/**
 * Calls `first` when `type` gets its first listener, at once if it has some, and `last` when it loses
 * its last by any route. The two alternate. What they throw is reported to the host as uncaught.
 */
export function observeListeners<Type extends Types, Types extends string = string>(
  target: Target & Knowing<Types>,
  type: Type,
  observer: ListenerObserver,
): Unsubscribe {
  const targetRecord = targetRecordOf(target, 'target');
  const converted = toType(type);
  requireObject(observer, 'observer');
  const { first, last } = observer;
  if (first !== undefined) requireFunction(first, 'observer.first');
  if (last !== undefined) requireFunction(last, 'observer.last');

  const { list, stop } = observeList(targetRecord, converted, (_list, changed) => {
    watchSignal(changed);
    check();
  });
  let stopped = false;
  let active = false;
  let running = false;

  // A callback may add or remove listeners itself. It finishes before the other one is called.
  function check(): void {
    while (!running && !stopped && active !== list.size > 0) {
      active = !active;
      const callback = active ? first : last;
      running = true;
      try {
        if (callback) callback.call(observer);
      } catch (error) {
        if (!reportToHost(error)) throw error;
      } finally {
        running = false;
      }
    }
  }

  listenersIn(list).forEach(watchSignal);
  check();
  return createUnsubscribe(() => {
    stopped = true;
    stop();
  });
}
