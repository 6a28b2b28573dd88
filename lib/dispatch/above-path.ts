// A path ends at a shadow root if its event is not composed, or has its related target in that tree. Error boundaries
// further up still take its errors. This finds the targets that a composed event would have gone on to.
import { createEventRecord } from '../records/event-layout';
import { shadowHostOf, isShadowRootOf, targetRecordOf } from '../records/target-record';
import { EventFlag, type PathItem } from '../records/types';
import { LoopGuard } from './loop-guard';
import { appendAncestors, createItem } from './path';

/**
 * Has `node` and its ancestors in its own tree follow `item`, and returns the last of them. If a `[getTheParent]` throws,
 * the items end there, and the result is null. The dispatch itself never calls that hook, so its error is dropped.
 */
function continueAt(item: PathItem, node: object, target: object, event: object): PathItem | null {
  try {
    item.next = createItem(node, targetRecordOf(node, 'target'), target, item);
    // The walk makes notes in the record that it is given, which must not reach the dispatch that is under way.
    return appendAncestors(item.next, event, createEventRecord(event, '', EventFlag.None, 0));
  } catch {
    return null;
  }
}

/** Unlike a path builder, which throws, this keeps the targets that it has found when a hook fails. */
function findItemsAbove(root: PathItem, event: object): PathItem | null {
  const start = createItem(root.invocationTarget, root.targetRecord, root.target, null);
  const loopGuard = new LoopGuard();
  try {
    for (let item: PathItem | null = start; item !== null; item = item.next) {
      loopGuard.visit(item.targetRecord);
      const { shadow } = item.targetRecord;
      const parent = item.next;
      if (shadow?.host) {
        // A root that a slot has led to is linked to its host already.
        if (!parent) continueAt(item, shadow.host, shadow.host, event);
      } else if (shadow?.slot && parent) {
        const slotRoot = continueAt(item, shadow.slot, item.target, event);
        if (!slotRoot) continue;
        if (isShadowRootOf(slotRoot.targetRecord, parent.targetRecord)) slotRoot.next = parent;
        else item.next = parent;
      }
    }
  } catch {
    // Hooks lead in a loop, and each target on it has an item by now.
  }
  return start.next;
}

/** The item that follows the last one of a path, or null. It is found once in a dispatch. */
export function itemAbove(last: PathItem, event: object): PathItem | null {
  if (last.scope === null || !shadowHostOf(last.targetRecord)) return null;
  if (last.above === undefined) last.above = findItemsAbove(last, event);
  return last.above;
}
