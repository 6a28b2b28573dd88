// A shortcut for the commonest dispatch, at a target that is in no tree. With a path, it takes over twice as long.
import { type Hooked, defaultAction, getTheParent } from '../records/hooks';
import type { EventRecord, TargetRecord } from '../records/types';

/** Whether the event would meet nothing but the target's listeners for the bubbling pass. */
export function isLoneTarget(target: Hooked, targetRecord: TargetRecord, eventRecord: EventRecord): boolean {
  return (
    targetRecord.parent === null &&
    targetRecord.shadow === null &&
    targetRecord.captureCount === 0 &&
    eventRecord.pathBuilder === null &&
    eventRecord.interceptor === null &&
    target[getTheParent] === undefined &&
    target[defaultAction] === undefined
  );
}
