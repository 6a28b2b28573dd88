// A shortcut. The commonest dispatch has one stop, and not building its path saves about a sixth of the time.
import { defaultAction, getTheParent } from '../records/hooks';
import type { EventRecord, ListenerList, TargetRecord } from '../records/types';
import type { Hooked } from './path';

/**
 * Whether the event would meet nothing but the target's bubble listeners, which are in `list`.
 */
export function isLoneTarget(
  target: Hooked,
  targetRecord: TargetRecord,
  list: ListenerList | undefined,
  eventRecord: EventRecord,
): boolean {
  return !(
    targetRecord.parent ||
    targetRecord.shadow ||
    eventRecord.router ||
    eventRecord.escort ||
    (list && list.captures) ||
    target[getTheParent] ||
    target[defaultAction]
  );
}
