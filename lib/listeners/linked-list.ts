// Adding and removing listeners. A removed listener keeps its `next`, and a new one has a higher `serial` than all
// before it, so a dispatch can walk a list that changes without copying it.
import { Table } from '../host/collections';
import { ListenerFlag } from '../records/types/flags';
import type { Listener, ListenerIndex, ListenerList, Reporter, Run, TargetRecord } from '../records/types/target';
import type { AbortSignalLike } from '../types/dictionaries';
import { anyListOf, createList, dropIfUnused, findList } from './lists-by-type';
import { addAbortAlgorithm } from './signals';

/** Up to this size, scanning a list for a callback takes less time than keeping an index. */
const longestScannedList = 16;

export function createListener(
  callback: unknown,
  run: Run,
  flags: ListenerFlag,
  signal: AbortSignalLike | undefined,
  report: Reporter | undefined,
): Listener {
  // The constants come first, for the reason given in createEventRecord.
  return {
    serial: 0,
    previous: null,
    next: null,
    abortAlgorithm: null,
    handler: null,
    callback,
    run,
    flags,
    signal,
    report,
  };
}

/** A copy of a list's listeners, in order. */
export function listenersIn(list: ListenerList | undefined): Listener[] {
  const listeners: Listener[] = [];
  for (let listener = list?.head; listener; listener = listener.next) listeners.push(listener);
  return listeners;
}

function tableFor(index: ListenerIndex, flags: ListenerFlag): Table<unknown, Listener> {
  return flags & ListenerFlag.Capture ? index.capturing : index.bubbling;
}

function createIndex(list: ListenerList): ListenerIndex {
  const index: ListenerIndex = { capturing: new Table(), bubbling: new Table() };
  for (let listener = list.head; listener; listener = listener.next) {
    tableFor(index, listener.flags).set(listener.callback, listener);
  }
  return index;
}

/** Of `flags`, only the capture flag has to match. */
export function findListener(list: ListenerList, callback: unknown, flags: ListenerFlag): Listener | undefined {
  if (list.index !== null) return tableFor(list.index, flags).get(callback);
  const capture = flags & ListenerFlag.Capture;
  for (let listener = list.tail; listener !== null; listener = listener.previous) {
    if (listener.callback === callback && (listener.flags & ListenerFlag.Capture) === capture) return listener;
  }
  return undefined;
}

// The stack may run out at any call. So these two make their calls first, and then change the list in one go.

function append(list: ListenerList, listener: Listener): void {
  if (list.index === null && list.size >= longestScannedList) list.index = createIndex(list);
  if (list.index !== null) tableFor(list.index, listener.flags).set(listener.callback, listener);
  listener.flags &= ~ListenerFlag.Removed;
  listener.serial = list.nextSerial;
  listener.previous = list.tail;
  if (list.tail !== null) list.tail.next = listener;
  else list.head = listener;
  list.tail = listener;
  list.nextSerial++;
  list.size++;
  if (listener.flags & ListenerFlag.Capture) list.targetRecord.captureCount++;
}

function unlink(list: ListenerList, listener: Listener): void {
  const { callback, flags, previous, next } = listener;
  if (list.index !== null) {
    tableFor(list.index, flags).delete(callback);
    // V8 is slow to collect what has passed through a long-lived Map, so a list that is short again gives up its index.
    if (list.size <= longestScannedList / 2) list.index = null;
  }
  listener.flags = flags | ListenerFlag.Removed;
  if (previous !== null) previous.next = next;
  else list.head = next;
  if (next !== null) next.previous = previous;
  else list.tail = previous;
  list.size--;
  if (flags & ListenerFlag.Capture) list.targetRecord.captureCount--;
}

function removeOnAbort(list: ListenerList, listener: Listener, signal: AbortSignalLike): void {
  // If the listener never gets as far as the list, an abort must find nothing to unlink.
  listener.flags |= ListenerFlag.Removed;
  listener.abortAlgorithm = addAbortAlgorithm(signal, list.targetRecord, () => removeListener(list, listener));
}

/** Callers test `list.observers` first, since a function that has a closure allocates as soon as it is called. */
function notifyObservers(list: ListenerList, changed: Listener): void {
  list.observers!.forEach((observer) => observer(list, changed));
}

/**
 * https://dom.spec.whatwg.org/#add-an-event-listener
 * If the target has a listener like this one already, it returns that, and adds nothing.
 */
export function addListener(targetRecord: TargetRecord, type: string, listener: Listener): Listener | undefined {
  const { signal } = listener;
  if (signal !== undefined && signal.aborted) return undefined;
  // A handler that was assigned earlier has to come first.
  if (listener.handler === null) targetRecord.fieldCheck.run?.(targetRecord, type);
  const list =
    listener.flags & ListenerFlag.Any
      ? anyListOf(targetRecord)
      : findList(targetRecord, type) || createList(targetRecord, type);
  const existing = findListener(list, listener.callback, listener.flags);
  if (existing !== undefined) {
    if (!existing.abortAlgorithm || !existing.abortAlgorithm.isOverdue()) return existing;
    // The removal may drop the list, so start over.
    removeListener(list, existing);
    return addListener(targetRecord, type, listener);
  }
  if (signal !== undefined) removeOnAbort(list, listener, signal);
  append(list, listener);
  if (list.observers !== null) notifyObservers(list, listener);
  return undefined;
}

/** https://dom.spec.whatwg.org/#remove-an-event-listener */
export function removeListener(list: ListenerList, listener: Listener): void {
  if (listener.flags & ListenerFlag.Removed) return;
  unlink(list, listener);
  if (list.size === 0) dropIfUnused(list);
  if (listener.abortAlgorithm !== null) listener.abortAlgorithm.remove();
  if (list.observers !== null) notifyObservers(list, listener);
}

/** Removes the listener that has this type, callback and capture flag, if there is one. */
export function removeCallback(targetRecord: TargetRecord, type: string, callback: unknown, flags: ListenerFlag): void {
  const list = findList(targetRecord, type);
  if (list === undefined) return;
  const listener = findListener(list, callback, flags);
  if (listener !== undefined) removeListener(list, listener);
}
