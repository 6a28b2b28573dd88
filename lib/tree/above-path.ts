// A path ends at a shadow root if its event is not composed, or has its related target in that tree. Error boundaries
// further up still take its errors. This finds the targets that a composed event would have gone on to.
import { LoopGuard } from '../dispatch/loop-guard';
import { appendAncestors, createItem } from '../dispatch/path';
import { isShadowRootOf, targetRecordOf } from '../records/target-record';
import { EventFlag } from '../records/types/flags';
import type { PathItem, PathState, Segment } from '../records/types/path';
import { visitSegment } from './segments';

/**
 * Has `node` and its ancestors in its own tree follow `item`, and returns them. If a `[getTheParent]` throws, the items
 * end there, its error joins `failures`, and the result is null.
 */
function continueAt(item: PathItem, node: object, target: object, event: object, failures: unknown[]): Segment | null {
  try {
    const first = createItem(node, targetRecordOf(node, 'target'), target, item);
    item.next = first;
    // The walk makes notes in the state that it is given, which must not reach the dispatch that is under way.
    const notes: PathState = { type: '', flags: EventFlag.None, target: null, relatedTarget: null, pathBuilder: null };
    return { first, last: appendAncestors(first, event, notes) };
  } catch (error) {
    failures.push(error);
    return null;
  }
}

/** The first item above a path that ends at `root`. Unlike a path builder, it keeps what it has found if a hook fails. */
export function findItemsAbove(root: PathItem, event: object, failures: unknown[]): PathItem | null {
  const start = createItem(root.invocationTarget, root.targetRecord, root.target, null);
  const loopGuard = new LoopGuard();
  try {
    for (let item: PathItem | null = start; item !== null; item = item.next) {
      const { shadow } = item.targetRecord;
      const parent: PathItem | null = item.next;
      if (shadow?.host) {
        // A root that a slot has led to is linked to its host already.
        const outer = parent ? null : continueAt(item, shadow.host, shadow.host, event, failures);
        if (outer) visitSegment(loopGuard, outer);
      } else if (shadow?.assignment && parent) {
        const slot = shadow.assignment.slotUnder(parent.targetRecord);
        const detour = slot && continueAt(item, slot, item.target, event, failures);
        if (!detour) continue;
        if (isShadowRootOf(detour.last.targetRecord, parent.targetRecord)) {
          visitSegment(loopGuard, detour);
          detour.last.next = parent;
        } else {
          item.next = parent;
        }
      }
    }
  } catch (error) {
    // Hooks lead in a loop, or on without end.
    failures.push(error);
  }
  return start.next;
}
