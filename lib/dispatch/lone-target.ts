// A shortcut for the commonest dispatch, at a target that is in no tree. Not building its path saves a sixth of the time.
import { findList } from '../listeners/lists';
import { type Hooked, defaultAction, getTheParent } from '../records/hooks';
import { type EventRecord, ListenerFlag, Phase, type TargetRecord } from '../records/types';
import { invoke } from './invoke';

/** Whether the path would be the target alone, and nothing needs to see it. */
export function isLoneTarget(target: Hooked, targetRecord: TargetRecord, eventRecord: EventRecord): boolean {
  return (
    targetRecord.parent === null &&
    targetRecord.shadow === null &&
    eventRecord.pathBuilder === null &&
    eventRecord.interceptor === null &&
    target[getTheParent] === undefined &&
    target[defaultAction] === undefined
  );
}

/** Makes both passes at a lone target. */
export function invokeLoneTarget(
  target: object,
  targetRecord: TargetRecord,
  event: object,
  eventRecord: EventRecord,
): void {
  let list = findList(targetRecord, eventRecord.type);
  eventRecord.currentTarget = target;
  eventRecord.eventPhase = Phase.AtTarget;
  if (list !== undefined && list.captureCount > 0) {
    invoke(list, event, eventRecord, ListenerFlag.Capture);
    // The listeners may have emptied that list, and begun another.
    list = findList(targetRecord, eventRecord.type);
  }
  if (list !== undefined) invoke(list, event, eventRecord, ListenerFlag.None);
}
