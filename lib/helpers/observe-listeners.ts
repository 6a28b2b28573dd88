import { type ListenerList, createList, dropIfUnused, findList } from '../core/listener-list';
import { targetState } from '../core/target-state';
import { requireFunction, requireObject, toType } from '../core/webidl';
import { reportToHost } from '../host/report';
import { type Unsubscribe, createUnsubscribe } from './on';
import type { Target } from './types';

export interface ListenerObserver {
  first?: (() => void) | undefined;
  last?: (() => void) | undefined;
}

/** A list's `onChange`, when it serves observers. */
interface Notifier {
  (): void;
  readonly checks: Set<() => void>;
}

function notifierOf(list: ListenerList): Notifier {
  if (!list.onChange) {
    const checks = new Set<() => void>();
    list.onChange = Object.assign(() => checks.forEach((check) => check()), { checks });
  }
  return list.onChange as Notifier;
}

/**
 * Calls `first` when `type` gets its first listener, at once if it has some, and `last` when it loses
 * its last by any route. The two alternate. What they throw is reported to the host as uncaught.
 */
export function observeListeners(target: Target, type: string, observer: ListenerObserver): Unsubscribe {
  const state = targetState(target, 'target');
  type = toType(type);
  requireObject(observer, 'observer');
  const { first, last } = observer;
  if (first !== undefined) requireFunction(first, 'observer.first');
  if (last !== undefined) requireFunction(last, 'observer.last');

  const list = findList(state, type) || createList(state, type);
  const { checks } = notifierOf(list);
  let active = false;
  let running = false;

  // A callback may add or remove listeners itself. It finishes before the other one is called.
  function check(): void {
    while (!running && checks.has(check) && active !== list.size > 0) {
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

  checks.add(check);
  check();
  return createUnsubscribe(() => {
    checks.delete(check);
    if (checks.size === 0) list.onChange = null;
    dropIfUnused(list);
  });
}
