// Looking into, and clearing, the listener lists of our targets.
import type { Event, EventListenerOrEventListenerObject } from '../classes/event-and-target';
import type { Knowing } from '../classes/event-maps';
import { handlerValue } from '../listeners/handlers';
import { findList, listenersIn, removeListener } from '../listeners/list';
import type { AbortSignalLike } from '../records/options';
import { targetRecordOf } from '../records/target-record';
import { type Listener, ListenerFlag, type ListenerList } from '../records/types';
import { toType } from '../webidl/conversions';
import type { Target } from './types';

/** A copy: changing it changes nothing. */
export interface ListenerInfo<E = Event> {
  type: string;
  callback: EventListenerOrEventListenerObject<E>;
  capture: boolean;
  once: boolean;
  passive: boolean;
  signal: AbortSignalLike | undefined;
  /** True if `callback` is the value of the `on<type>` attribute. */
  handler: boolean;
}

/** @internal */
export function describeListener(listener: Listener, type: string): ListenerInfo {
  const handler = handlerValue(listener);
  return {
    type,
    callback: (handler || listener.callback) as ListenerInfo['callback'],
    capture: !!(listener.flags & ListenerFlag.Capture),
    once: !!(listener.flags & ListenerFlag.Once),
    passive: !!(listener.flags & ListenerFlag.Passive),
    signal: listener.signal,
    handler: !!handler,
  };
}

/** @internal */
export function isAborted({ signal }: Listener): boolean {
  return !!signal && signal.aborted;
}

function listsOf(target: unknown, type: string | undefined): ListenerList[] {
  const targetRecord = targetRecordOf(target, 'target');
  const head = targetRecord.listeners;
  const others = (head && head.others) || {};
  const lists =
    type === undefined
      ? [head, ...Object.keys(others).map((key) => others[key])]
      : [findList(targetRecord, toType(type))];
  return lists.filter((list): list is ListenerList => !!list);
}

/** The listeners of a type in the order that they were added, or with no type all of them, type by type. */
export function getEventListeners<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
): ListenerInfo<Events[Type]>[];
export function getEventListeners<Type extends Types, Types extends string = string>(
  target: Target & Knowing<Types>,
  type?: Type,
): ListenerInfo[];
export function getEventListeners(target: Target, type?: string): unknown[] {
  const infos: ListenerInfo[] = [];
  for (const list of listsOf(target, type)) {
    for (const listener of listenersIn(list)) {
      if (!isAborted(listener)) infos.push(describeListener(listener, list.type));
    }
  }
  return infos;
}

/** Removes the listeners and the `on<type>` handler of a type, or with no type of every type. */
export function removeAllListeners<Type extends Types, Types extends string = string>(
  target: Target & Knowing<Types>,
  type?: Type,
): void {
  // Listed first, so that a listener which an observer adds meanwhile stays.
  const doomed = listsOf(target, type).map((list) => ({ list, listeners: listenersIn(list) }));
  for (const { list, listeners } of doomed) {
    for (const listener of listeners) removeListener(list, listener);
  }
}
