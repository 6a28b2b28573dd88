// A target's listeners: one doubly linked list for each type. A removed listener keeps its `next`,
// and a new one has a higher `serial`, so a dispatch can walk a changing list without copying it.
import { Table } from '../host/builtins';
import type { AbortSignalLike } from '../records/options';
import { type Listener, ListenerFlag, type ListenerList, type Run, type TargetRecord } from '../records/types';
import { addAbortAlgorithm } from './signals';

const enum Size {
  /** Up to here, a scan finds a listener sooner than a table is kept up. */
  MaxScanned = 16,
}

export function findList(targetRecord: TargetRecord, type: string): ListenerList | undefined {
  const first = targetRecord.listeners;
  return first === null
    ? undefined
    : first.type === type
      ? first
      : first.others === null
        ? undefined
        : first.others[type];
}

export function createList(targetRecord: TargetRecord, type: string): ListenerList {
  const first = targetRecord.listeners;
  const others = first && (first.others ||= Object.create(null) as Record<string, ListenerList>);
  const list: ListenerList = {
    type,
    head: null,
    tail: null,
    size: 0,
    captures: 0,
    count: 0,
    byCallback: null,
    others,
    onChange: null,
  };
  if (others) others[type] = list;
  else targetRecord.listeners = list;
  return list;
}

export function dropIfUnused(list: ListenerList): void {
  const { others } = list;
  if (!list.size && !list.onChange && others && others[list.type] === list) delete others[list.type];
}

/** The standard removes a listener before its signal fires "abort". We only hear that event, and maybe late. */
export function removeIfAborted(list: ListenerList, listener: Listener): ListenerFlag {
  if (listener.flags & ListenerFlag.WatchesSignal && listener.signal!.aborted) removeListener(list, listener);
  return listener.flags & ListenerFlag.Removed;
}

/** Looks at the capture flag of `flags` only. */
export function findListener(list: ListenerList, callback: unknown, flags: ListenerFlag): Listener | null | undefined {
  const capture = flags & ListenerFlag.Capture;
  if (list.byCallback) return list.byCallback[capture].get(callback);
  let listener = list.tail;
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
  targetRecord: TargetRecord,
  type: string,
  callback: unknown,
  run: Run,
  flags: ListenerFlag,
  signal?: AbortSignalLike,
): Listener | undefined {
  if (signal && signal.aborted) return undefined;
  const list = findList(targetRecord, type) || createList(targetRecord, type);
  const existing = findListener(list, callback, flags);
  // A removal may drop the list, so then it starts over.
  if (existing) {
    return removeIfAborted(list, existing) ? addListener(targetRecord, type, callback, run, flags, signal) : existing;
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
  if (signal) {
    listener.flags |= ListenerFlag.WatchesSignal;
    listener.unhook = addAbortAlgorithm(signal, list, listener, removeListener.bind(null, list, listener));
  }

  const previous = (listener.previous = list.tail);
  if (previous !== null) previous.next = listener;
  else list.head = listener;
  list.tail = listener;
  if (flags & ListenerFlag.Capture) targetRecord.hasCaptured = ++list.captures;
  if (++list.size > Size.MaxScanned || list.byCallback) addToIndex(list, listener);
  if (list.onChange) list.onChange(listener);
  return undefined;
}

function addToIndex(list: ListenerList, added: Listener): void {
  let listener = list.byCallback ? added : list.head;
  const index = (list.byCallback ||= [new Table(), new Table()]);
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
  else list.head = next;
  if (next !== null) next.previous = previous;
  else list.tail = previous;
  list.captures -= flags & ListenerFlag.Capture;
  if (list.byCallback) list.byCallback[flags & ListenerFlag.Capture].delete(listener.callback);
  if (--list.size === 0) dropIfUnused(list);
  if (listener.unhook) listener.unhook(listener);
  if (list.onChange) list.onChange(listener);
}

export function removeCallback(
  targetRecord: TargetRecord,
  type: string,
  callback: unknown,
  flags: ListenerFlag,
): unknown {
  const list = findList(targetRecord, type);
  const listener = list && findListener(list, callback, flags);
  return listener && removeListener(list, listener);
}

/** A copy of a list's listeners, in order. */
export function listenersIn(list: ListenerList | undefined): Listener[] {
  const listeners: Listener[] = [];
  for (let listener = list && list.head; listener; listener = listener.next) listeners.push(listener);
  return listeners;
}
