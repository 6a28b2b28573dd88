// Hearing when the listeners of a type come and go.
import { Table } from '../host/builtins';
import type { Listener, ListenerList, TargetRecord } from '../records/types';
import { createList, dropIfUnused, findList } from './list';

type Observer = (list: ListenerList, changed: Listener) => void;

/** A list's `onChange`, which serves all its observers. */
interface Notifier {
  (changed: Listener): void;
  observers: Table<Observer, Observer>;
}

/** Returns the list, which lasts while it is observed, and the way to stop. */
export function observeList(
  targetRecord: TargetRecord,
  type: string,
  observer: Observer,
): { list: ListenerList; stop(): void } {
  const list = findList(targetRecord, type) || createList(targetRecord, type);
  if (!list.onChange) {
    const notify = (changed: Listener): void => notify.observers.forEach((each) => each(list, changed));
    notify.observers = new Table<Observer, Observer>();
    list.onChange = notify;
  }
  const { observers } = list.onChange as Notifier;
  observers.set(observer, observer);
  return {
    list,
    stop(): void {
      observers.delete(observer);
      if (!observers.size) list.onChange = null;
      dropIfUnused(list);
    },
  };
}
