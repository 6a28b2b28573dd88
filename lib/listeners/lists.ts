// Finding, making and dropping a target's listener lists, of which it has one for each type.
import type { ListenerList, TargetRecord } from '../records/types';

export function findList(targetRecord: TargetRecord, type: string): ListenerList | undefined {
  const { firstList, otherLists } = targetRecord;
  if (firstList === null) return undefined;
  return firstList.type === type ? firstList : otherLists?.[type];
}

export function createList(targetRecord: TargetRecord, type: string): ListenerList {
  const list: ListenerList = {
    targetRecord,
    type,
    head: null,
    tail: null,
    size: 0,
    nextSerial: 0,
    index: null,
    observers: null,
  };
  if (targetRecord.firstList === null) {
    targetRecord.firstList = list;
  } else {
    targetRecord.otherLists ||= Object.create(null) as Record<string, ListenerList>;
    targetRecord.otherLists[type] = list;
  }
  return list;
}

export function allLists({ firstList, otherLists }: TargetRecord): ListenerList[] {
  if (firstList === null) return [];
  return otherLists ? [firstList, ...Object.keys(otherLists).map((type) => otherLists[type]!)] : [firstList];
}

/** A program may make up types without end, so their lists must not pile up. The first list always stays. */
export function dropIfUnused(list: ListenerList): void {
  const { otherLists } = list.targetRecord;
  if (list.size === 0 && !list.observers && otherLists?.[list.type] === list) delete otherLists[list.type];
}
