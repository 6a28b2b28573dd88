// Finding, making and dropping a target's listener lists, of which it has one for each type.
import type { ListenerList, OtherLists, TargetRecord } from '../records/types/target';

export function findList(targetRecord: TargetRecord, type: string): ListenerList | undefined {
  const { firstList, otherLists } = targetRecord;
  if (firstList === null) return undefined;
  return firstList.type === type ? firstList : otherLists?.byType[type];
}

function emptyList(targetRecord: TargetRecord, type: string): ListenerList {
  return { targetRecord, type, head: null, tail: null, size: 0, nextSerial: 0, index: null, observers: null };
}

/** The list of the listeners that hear every type. Its `type` is only a label, and no look-up by type finds it. */
export function anyListOf(targetRecord: TargetRecord): ListenerList {
  targetRecord.anyList ||= emptyList(targetRecord, '*');
  return targetRecord.anyList;
}

export function createList(targetRecord: TargetRecord, type: string): ListenerList {
  const list = emptyList(targetRecord, type);
  if (targetRecord.firstList === null) {
    targetRecord.firstList = list;
  } else {
    targetRecord.otherLists ||= { byType: Object.create(null) as OtherLists['byType'], spare: null };
    replaceSpare(targetRecord.otherLists, null);
    targetRecord.otherLists.byType[type] = list;
  }
  return list;
}

export function allLists({ anyList, firstList, otherLists }: TargetRecord): ListenerList[] {
  const others = otherLists ? Object.keys(otherLists.byType).map((type) => otherLists.byType[type]) : [];
  return [anyList, firstList, ...others].filter((list) => !!list);
}

function isUnused(list: ListenerList): boolean {
  return list.size === 0 && !list.observers;
}

function replaceSpare(otherLists: OtherLists, next: ListenerList | null): void {
  const { spare, byType } = otherLists;
  if (spare !== null && isUnused(spare)) delete byType[spare.type];
  otherLists.spare = next;
}

/**
 * A program may make up types without end, so their lists must not pile up. The first list always stays. So does the
 * one that was emptied last, which halves the time of adding a listener and removing it again and again.
 */
export function dropIfUnused(list: ListenerList): void {
  const { otherLists } = list.targetRecord;
  if (otherLists === null || list === otherLists.spare) return;
  if (isUnused(list) && otherLists.byType[list.type] === list) replaceSpare(otherLists, list);
}
