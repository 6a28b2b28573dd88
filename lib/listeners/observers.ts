// Hearing when the listeners of a type come and go.
import { Table } from '../host/collections';
import type { ListObserver, ListenerList, TargetRecord } from '../records/types/target';
import { createList, dropIfUnused, findList } from './lists-by-type';

/** Returns the target's list for `type`, which stays the same object for as long as it is observed. */
export function observeList(targetRecord: TargetRecord, type: string, observer: ListObserver): ListenerList {
  targetRecord.fieldCheck.run?.(targetRecord, type);
  const list = findList(targetRecord, type) || createList(targetRecord, type);
  list.observers ||= new Table();
  list.observers.set(observer, observer);
  return list;
}

export function unobserveList(list: ListenerList, observer: ListObserver): void {
  list.observers?.delete(observer);
  if (list.observers?.size === 0) list.observers = null;
  dropIfUnused(list);
}
