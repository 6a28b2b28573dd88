// A segment is the part of a path that lies in one tree. A shadow root's host is in the next tree out.
import { LoopGuard } from '../dispatch/loop-guard';
import { appendAncestors, createItem } from '../dispatch/path';
import { shadowHostOf, isShadowRootOf, targetRecordOf } from '../records/target-record';
import type { EventRecord, Segment, TargetRecord } from '../records/types';

export function segmentFrom(node: object, event: object, eventRecord: EventRecord): Segment {
  const first = createItem(node, targetRecordOf(node, 'target'), node, null);
  return { first, last: appendAncestors(first, event, eventRecord) };
}

/** `innermost`, and the segment from each host around it. The outermost comes first. */
export function segmentsAround(innermost: Segment, event: object, eventRecord: EventRecord): Segment[] {
  const segments = [innermost];
  // Hooks can close a loop through hosts, which no single segment shows.
  const loopGuard = new LoopGuard();
  let root = innermost.last.targetRecord;
  for (let host = shadowHostOf(root); host; host = shadowHostOf(root)) {
    loopGuard.visit(root);
    // A `[getTheParent]` in the host's tree must see the host as `event.target`, as that tree's listeners will. On a walk
    // up from the related target, `event.target` is null throughout.
    if (eventRecord.target) eventRecord.target = host;
    const segment = segmentFrom(host, event, eventRecord);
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
  eventRecord: EventRecord,
): Segment | null {
  const segment = segmentFrom(slot, event, eventRecord);
  return isShadowRootOf(segment.last.targetRecord, host) ? segment : null;
}
