// Looking into, and clearing, the listener lists of our targets.
import type { Event } from '../core/event';
import { handlerValue } from '../core/handlers';
import { type Listener, ListenerFlag, type ListenerList, findList, removeListener } from '../core/listener-list';
import { type TargetState, targetState } from '../core/target-state';
import type { AbortSignalLike, EventListenerOrEventListenerObject } from '../core/types';
import { toType } from '../core/webidl';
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

export function listenersIn(list: ListenerList | undefined): Listener[] {
  const listeners: Listener[] = [];
  for (let listener = list && list.first; listener; listener = listener.next) listeners.push(listener);
  return listeners;
}

export function isAborted({ signal }: Listener): boolean {
  return !!signal && signal.aborted;
}

function listsOf(state: TargetState, type: string | undefined): ListenerList[] {
  const head = state.listeners;
  const lists =
    type === undefined ? [head, ...Object.values((head && head.others) || {})] : [findList(state, toType(type))];
  return lists.filter((list): list is ListenerList => !!list);
}

/** The listeners of a type in the order that they were added, or with no type all of them, type by type. */
export function getEventListeners<Events, Type extends keyof Events & string>(
  target: Target<Events>,
  type: Type,
): ListenerInfo<Events[Type]>[];
export function getEventListeners(target: Target, type?: string): ListenerInfo[];
export function getEventListeners(target: Target, type?: string): unknown[] {
  return listsOf(targetState(target, 'target'), type).flatMap((list) =>
    listenersIn(list)
      .filter((listener) => !isAborted(listener))
      .map((listener) => describeListener(listener, list.type)),
  );
}

/** Removes the listeners and the `on<type>` handler of a type, or with no type of every type. */
export function removeAllListeners(target: Target, type?: string): void {
  // Listed first, so that a listener which an observer adds meanwhile stays.
  const doomed = listsOf(targetState(target, 'target'), type).map((list) => ({ list, listeners: listenersIn(list) }));
  for (const { list, listeners } of doomed) {
    for (const listener of listeners) removeListener(list, listener);
  }
}
