import type { Event } from '../../classes/event';
import type { EventListenerOrEventListenerObject } from '../../classes/event-target';
import { isObject } from '../../host/objects';
import { addListener, createListener, findListener, removeListener } from '../../listeners/linked-list';
import { runHandleEvent } from '../../listeners/options';
import { toSignal } from '../../listeners/signal-like';
import { dialectOf } from '../../records/dialect';
import { targetRecordOf } from '../../records/target-record';
import { ListenerFlag, type Run } from '../../records/types';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { EventsIn, ListenerEvent } from '../../types/event-maps';
import { wrongType } from '../../webidl/errors';
import { requireDictionary } from '../arguments';
import type { Target } from '../types';
import { type Unsubscribe, createUnsubscribe } from './unsubscribe';

/** The options of `onAny`. */
export interface OnAnyOptions {
  /** Removes the listener when it aborts. */
  signal?: AbortSignalLike | undefined;
}

const flags = ListenerFlag.Any | ListenerFlag.Capture;

/**
 * Listens for the events of every type on one of our targets, and returns a function that removes the listener. The
 * listener captures, and runs before the target's others. So it hears the whole subtree, whether or not events bubble.
 * @example
 * ```ts
 * import { Event, EventTarget, setParent } from 'event-target-tree';
 * import { onAny } from 'event-target-tree/helpers';
 *
 * const app = new EventTarget(), job = new EventTarget();
 * setParent(job, app);
 * onAny(app, (event) => console.log(event.type));
 * job.dispatchEvent(new Event('start')); // → start
 * ```
 */
export function onAny<Events, T, Node = unknown>(
  target: Target<Events, Node> & T,
  listener: EventListenerOrEventListenerObject<
    ListenerEvent<[keyof Events] extends [never] ? Event : EventsIn<Events>, Node, T>,
    T
  >,
  options?: OnAnyOptions,
): Unsubscribe;
export function onAny(target: object, callback: unknown, options: OnAnyOptions = {}): Unsubscribe {
  const targetRecord = targetRecordOf(target, 'target');
  if (!isObject(callback)) wrongType('listener', 'a function, or an object with a handleEvent method', callback);
  requireDictionary(options, 'options', 'onAny(target, listener, { signal })');
  const signal = toSignal(options.signal);
  if (signal && signal.aborted) return createUnsubscribe(() => {});

  const run = typeof callback === 'function' ? (callback as Run) : runHandleEvent(callback);
  addListener(targetRecord, '*', createListener(callback, dialectOf(target)?.guard(run) ?? run, flags, signal));
  return createUnsubscribe(() => {
    const list = targetRecord.anyList!;
    const listener = findListener(list, callback, flags);
    if (listener) removeListener(list, listener);
  });
}
