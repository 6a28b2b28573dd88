// A target's listeners: one doubly linked list for each type. A removed listener keeps its `next`,
// and a new one has a higher `serial`, so a dispatch can walk a changing list without copying it.
// Nothing here points back to the target, so a long-lived signal does not keep it alive.
import { Table } from '../host/builtins';
import { type Unhook, addAbortStep } from './abort';
import type { Event } from './event';
import type { EventTarget } from './event-target';
import type { TargetState } from './target-state';
import type { AbortSignalLike } from './types';

export const enum ListenerFlag {
  None = 0,
  Capture = 1 << 0,
  Once = 1 << 1,
  Passive = 1 << 2,
  Removed = 1 << 3,
}

export type Run = (this: EventTarget, event: Event) => unknown;

/** https://dom.spec.whatwg.org/#concept-event-listener */
export interface Listener {
  /** What identifies the listener, along with its type and capture flag. */
  readonly callback: unknown;
  /** What a dispatch calls. For an ordinary function, that is the callback itself. */
  readonly run: Run;
  readonly signal: AbortSignalLike | undefined;
  readonly serial: number;
  flags: ListenerFlag;
  previous: Listener | null;
  next: Listener | null;
  unhook: Unhook | null;
}

export interface ListenerList {
  readonly type: string;
  first: Listener | null;
  last: Listener | null;
  size: number;
  /** How many of them capture. */
  captures: number;
  /** How many were ever added, which is the next `serial`. */
  count: number;
  /** Listeners by callback, once there are many: one table for each value of the capture flag. */
  index: Table<unknown, Listener>[] | null;
  /** The target's lists by type, the first list aside. Most targets have one type and never need it. */
  others: Record<string, ListenerList | undefined> | null;
  /** Called after a listener came or went. A list that has one is kept even when empty. */
  onChange: (() => void) | null;
}

/** Up to this size, a scan finds a listener sooner than a table is kept up. */
const maxScanned = 16;

export function findList(target: TargetState, type: string): ListenerList | undefined {
  const head = target.listeners;
  if (head === null) return undefined;
  if (head.type === type) return head;
  return head.others === null ? undefined : head.others[type];
}

export function createList(target: TargetState, type: string): ListenerList {
  const head = target.listeners;
  const others = head && (head.others ||= Object.create(null) as Record<string, ListenerList>);
  const list: ListenerList = {
    type,
    first: null,
    last: null,
    size: 0,
    captures: 0,
    count: 0,
    index: null,
    others,
    onChange: null,
  };
  if (others) others[type] = list;
  else target.listeners = list;
  return list;
}

export function dropIfUnused(list: ListenerList): void {
  const { others } = list;
  if (!list.size && !list.onChange && others && others[list.type] === list) delete others[list.type];
}

/** The standard removes a listener before its signal fires "abort". We only hear that event, and maybe late. */
export function removeIfAborted(list: ListenerList, listener: Listener): ListenerFlag {
  if (listener.signal && listener.signal.aborted) removeListener(list, listener);
  return listener.flags & ListenerFlag.Removed;
}

/** Looks at the capture flag of `flags` only. */
export function findListener(list: ListenerList, callback: unknown, flags: ListenerFlag): Listener | null | undefined {
  const capture = flags & ListenerFlag.Capture;
  if (list.index !== null) return list.index[capture].get(callback);
  let listener = list.last;
  while (listener !== null && (listener.callback !== callback || (listener.flags & ListenerFlag.Capture) !== capture)) {
    listener = listener.previous;
  }
  return listener;
}

/**
 * https://dom.spec.whatwg.org/#add-an-event-listener
 * Returns the listener that was there already, if this one is its duplicate.
 */
export function addListener(
  target: TargetState,
  type: string,
  callback: unknown,
  run: Run,
  flags: ListenerFlag,
  signal?: AbortSignalLike,
): Listener | undefined {
  if (signal && signal.aborted) return undefined;
  const list = findList(target, type) || createList(target, type);
  const existing = findListener(list, callback, flags);
  if (existing) {
    // The removal may have dropped the list, so start over.
    return removeIfAborted(list, existing) ? addListener(target, type, callback, run, flags, signal) : existing;
  }
  const listener: Listener = {
    callback,
    run,
    signal,
    serial: list.count++,
    flags,
    previous: null,
    next: null,
    unhook: null,
  };
  if (signal) listener.unhook = addAbortStep(signal, listener, removeListener.bind(null, list, listener));

  const previous = (listener.previous = list.last);
  if (previous !== null) previous.next = listener;
  else list.first = listener;
  list.last = listener;
  list.captures += listener.flags & ListenerFlag.Capture;
  if (++list.size > maxScanned || list.index !== null) addToIndex(list, listener);
  if (list.onChange !== null) list.onChange();
  return undefined;
}

function addToIndex(list: ListenerList, added: Listener): void {
  let listener = list.index ? added : list.first;
  const index = (list.index ||= [new Table(), new Table()]);
  for (; listener; listener = listener.next) {
    index[listener.flags & ListenerFlag.Capture].set(listener.callback, listener);
  }
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(list: ListenerList, listener: Listener): void {
  const { flags, previous, next } = listener;
  if (flags & ListenerFlag.Removed) return;
  listener.flags = flags | ListenerFlag.Removed;
  if (previous !== null) previous.next = next;
  else list.first = next;
  if (next !== null) next.previous = previous;
  else list.last = previous;
  list.captures -= flags & ListenerFlag.Capture;
  if (list.index !== null) list.index[flags & ListenerFlag.Capture].delete(listener.callback);
  if (--list.size === 0) dropIfUnused(list);
  if (listener.unhook !== null) listener.unhook(listener);
  if (list.onChange !== null) list.onChange();
}

export function removeCallback(target: TargetState, type: string, callback: unknown, flags: ListenerFlag): void {
  const list = findList(target, type);
  const listener = list && findListener(list, callback, flags);
  if (listener) removeListener(list, listener);
}
