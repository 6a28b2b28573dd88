// Reading and clearing the listener lists of our targets.
import type { Event } from '../../classes/event';
import type { EventListenerOrEventListenerObject } from '../../classes/event-target';
import { listenersIn, removeListener } from '../../listeners/linked-list';
import { allLists, findList } from '../../listeners/lists-by-type';
import { targetRecordOf } from '../../records/target-record';
import { ListenerFlag } from '../../records/types/flags';
import type { Listener, ListenerList } from '../../records/types/target';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { AcceptsOnly } from '../../types/event-maps';
import { toEventType } from '../arguments';
import type { Target } from '../types';

/** Describes a listener, for `getEventListeners` and `trace`. It is a copy, so changing it has no effect. */
export interface ListenerInfo<E = Event> {
  type: string;
  callback: EventListenerOrEventListenerObject<E>;
  capture: boolean;
  once: boolean;
  passive: boolean;
  signal: AbortSignalLike | undefined;
  /** True if `callback` is the value of the `on<type>` attribute. */
  handler: boolean;
  /** Present only for a listener from `onAny`. Its `type` is '*'. */
  any?: true;
}

/** @internal */
export function describeListener(listener: Listener, type: string): ListenerInfo {
  const handler = listener.handler?.value;
  const info: ListenerInfo = {
    type,
    callback: (handler || listener.callback) as ListenerInfo['callback'],
    capture: (listener.flags & ListenerFlag.Capture) !== 0,
    once: (listener.flags & ListenerFlag.Once) !== 0,
    passive: (listener.flags & ListenerFlag.Passive) !== 0,
    signal: listener.signal,
    handler: Boolean(handler),
  };
  return listener.flags & ListenerFlag.Any ? { ...info, type: '*', any: true } : info;
}

/** @internal */
export function isAborted({ signal }: Listener): boolean {
  return signal !== undefined && signal.aborted;
}

/** The target's list for `type`, or with no type all of its lists. */
function listsOf(target: unknown, type: unknown, usage: string): ListenerList[] {
  const targetRecord = targetRecordOf(target, 'target');
  if (type !== undefined) {
    const name = toEventType(type, usage);
    targetRecord.fieldCheck.run?.(targetRecord, name);
    const list = findList(targetRecord, name);
    return list ? [list] : [];
  }
  targetRecord.fieldCheck.run?.(targetRecord);
  return allLists(targetRecord);
}

/**
 * Lists the listeners of one of our targets, in the order that they were added. With no `type`, it lists all of them,
 * type by type, after those from `onAny`.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { getEventListeners } from 'event-target-tree/helpers';
 *
 * const bus = new EventTarget();
 * bus.addEventListener('login', () => {});
 * console.log(getEventListeners(bus, 'login').length); // → 1
 * ```
 */
export function getEventListeners<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
): ListenerInfo<Events[Type]>[];
/** Lists the listeners that one of our targets has for a type. With no `type`, it lists all of them. */
export function getEventListeners<Type extends Types, Types extends string = string>(
  target: Target & AcceptsOnly<Types>,
  type?: Type,
): ListenerInfo[];
export function getEventListeners(target: Target, type?: string): unknown[] {
  const infos: ListenerInfo[] = [];
  for (const list of listsOf(target, type, 'getEventListeners(target, type)')) {
    for (const listener of listenersIn(list)) {
      if (!isAborted(listener)) infos.push(describeListener(listener, list.type));
    }
  }
  return infos;
}

/**
 * Removes the listeners and the `on<type>` handler that one of our targets has for a type. With no `type` it removes
 * all of them, those from `onAny` too.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { getEventListeners, removeAllListeners } from 'event-target-tree/helpers';
 *
 * const bus = new EventTarget();
 * bus.addEventListener('login', () => {});
 * removeAllListeners(bus);
 * console.log(getEventListeners(bus).length); // → 0
 * ```
 */
export function removeAllListeners<Type extends Types, Types extends string = string>(
  target: Target & AcceptsOnly<Types>,
  type?: Type,
): void {
  const lists = listsOf(target, type, 'removeAllListeners(target, type)');
  // All are listed before any is removed, so that a listener which an observer adds meanwhile stays.
  const snapshots = lists.map((list) => ({ list, listeners: listenersIn(list) }));
  for (const { list, listeners } of snapshots) {
    for (const listener of listeners) removeListener(list, listener);
  }
}
