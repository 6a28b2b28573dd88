// A segment is the part of a path that lies in one tree. A shadow root's host is in the next tree out.
import { LoopGuard } from '../dispatch/loop-guard';
import { appendAncestors, createItem } from '../dispatch/path';
import { isShadowRootOf, shadowHostOf, targetRecordOf } from '../records/target-record';
import type { PathState, Segment } from '../records/types/path';
import type { TargetRecord } from '../records/types/target';

export function segmentFrom(node: object, event: object, eventRecord: PathState): Segment {
  const first = createItem(node, targetRecordOf(node, 'target'), node, null);
  return { first, last: appendAncestors(first, event, eventRecord) };
}

/** A segment's own walk sees only a part of the path. A loop, or a path without end, may lead through many of them. */
export function visitSegment(loopGuard: LoopGuard, { first, last }: Segment): void {
  for (let item = first; item !== last; item = item.next!) loopGuard.visit(item.targetRecord);
  loopGuard.visit(last.targetRecord);
}

/** `innermost`, and the segment from each host around it. The outermost comes first. */
export function segmentsAround(innermost: Segment, event: object, eventRecord: PathState): Segment[] {
  const segments = [innermost];
  const loopGuard = new LoopGuard();
  visitSegment(loopGuard, innermost);
  let root = innermost.last.targetRecord;
  for (let host = shadowHostOf(root); host; host = shadowHostOf(root)) {
    // A `[getTheParent]` in the host's tree must see the host as `event.target`, as that tree's listeners will. On a walk
    // up from the related target, `event.target` is null throughout.
    if (eventRecord.target) eventRecord.target = host;
    const segment = segmentFrom(host, event, eventRecord);
    visitSegment(loopGuard, segment);
    segments.push(segment);
    root = segment.last.targetRecord;
  }
  return segments.reverse();
}

/** The segment from `slot`, or null if that is not in the shadow tree of `host`. */
export function segmentFromSlot(
  slot: object,
  host: TargetRecord,
  event: object,
  eventRecord: PathState,
): Segment | null {
  const segment = segmentFrom(slot, event, eventRecord);
  return isShadowRootOf(segment.last.targetRecord, host) ? segment : null;
}
