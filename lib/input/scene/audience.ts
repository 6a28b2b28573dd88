// Whether anything could observe an event that does not bubble. A move between two branches has a `pointerenter` or a
// `pointerleave` for each target on them, and in a real scene few of those listen. Not making the others halves its time.
import { recordForHandler } from '../../listeners/handlers';
import { findList } from '../../listeners/lists-by-type';
import { type Hooked, defaultAction, getTheParent } from '../../records/hooks';
import { targetRecordOf } from '../../records/target-record';
import { ListenerFlag } from '../../records/types/flags';
import type { TargetRecord } from '../../records/types/target';

/** Whether `test` holds for a target or an ancestor, or the way up has a hook or a shadow link, which leave us in doubt. */
function mayHoldOnPath(target: object, test: (targetRecord: TargetRecord) => boolean): boolean {
  for (let node: object | null = target; node !== null;) {
    const targetRecord = targetRecordOf(node, 'target');
    if ((node as Hooked)[getTheParent] !== undefined || targetRecord.shadow !== null || test(targetRecord)) return true;
    node = targetRecord.parent;
  }
  return false;
}

function captures(targetRecord: TargetRecord, type: string): boolean {
  if (targetRecord.captureCount === 0) return false;
  if (targetRecord.anyList?.size) return true;
  for (let listener = findList(targetRecord, type)?.head; listener; listener = listener.next) {
    if (listener.flags & ListenerFlag.Capture) return true;
  }
  return false;
}

/** @param relatedTarget Given if the dispatch would walk up from there too, and so call the hooks on that way. */
export function mayBeObserved(target: object, type: string, relatedTarget: object | undefined): boolean {
  if (findList(recordForHandler(target, type), type)?.size) return true;
  if ((target as Hooked)[defaultAction] !== undefined) return true;
  if (mayHoldOnPath(target, (targetRecord) => captures(targetRecord, type))) return true;
  return relatedTarget !== undefined && mayHoldOnPath(relatedTarget, () => false);
}
