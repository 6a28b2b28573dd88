import type { Knowing } from '../classes/event-maps';
import { Table } from '../host/builtins';
import { reportToHost } from '../host/report';
import { createList, dropIfUnused, findList, listenersIn } from '../listeners/list';
import { resistStoppedAbort } from '../listeners/stopped-aborts';
import { targetRecordOf } from '../records/target-record';
import type { Listener, ListenerList } from '../records/types';
import { requireFunction, requireObject, toType } from '../webidl/conversions';
import { type Unsubscribe, createUnsubscribe } from './on';
import type { Target } from './types';

export interface ListenerObserver {
  first?: (() => void) | undefined;
  last?: (() => void) | undefined;
}

/** A list's `onChange`, when it serves observers. */
interface Notifier {
  (listener: Listener): void;
  checks: Table<object, () => void>;
}

/** Observers are to hear of an abort at once, and not only at the next dispatch. */
function watchSignal({ signal }: Listener): void {
  if (signal && !signal.aborted) resistStoppedAbort(signal);
}

function notifierOf(list: ListenerList): Notifier {
  if (!list.onChange) {
    const notifier = (listener: Listener): void => {
      watchSignal(listener);
      notifier.checks.forEach((check) => check());
    };
    notifier.checks = new Table<object, () => void>();
    list.onChange = notifier;
    listenersIn(list).forEach(watchSignal);
  }
  return list.onChange as Notifier;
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

  const list = findList(targetRecord, converted) || createList(targetRecord, converted);
  const { checks } = notifierOf(list);
  let active = false;
  let running = false;

  // A callback may add or remove listeners itself. It finishes before the other one is called.
  function check(): void {
    while (!running && checks.get(check) && active !== list.size > 0) {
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

  checks.set(check, check);
  check();
  return createUnsubscribe(() => {
    checks.delete(check);
    if (checks.size === 0) list.onChange = null;
    dropIfUnused(list);
  });
}
