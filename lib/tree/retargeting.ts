// An event's related target, which has to be retargeted only if there is a shadow tree around it or on the path.
import type { EventRecord } from '../records/types/event';
import type { PathItem, PathState, Segment } from '../records/types/path';
import { segmentFrom } from './segments';

/** Runs a walk up from the related target. The event may never come there, so the hooks are shown no target. */
export function withoutTarget<Result>(eventRecord: PathState, walk: () => Result): Result {
  const { target } = eventRecord;
  eventRecord.target = null;
  const result = walk();
  eventRecord.target = target;
  return result;
}

export function relatedSegmentOf(event: object, eventRecord: PathState): Segment | null {
  const { relatedTarget } = eventRecord;
  return relatedTarget && withoutTarget(eventRecord, () => segmentFrom(relatedTarget, event, eventRecord));
}

/** The path builder of an event that has a related target, and whose own segment has met no shadow tree. */
function buildRelatedPath(segment: Segment, event: object, eventRecord: PathState): PathItem | null {
  const related = relatedSegmentOf(event, eventRecord);
  // If the related target's segment has met a shadow tree, that has put its builder in the place of this one.
  const pathBuilder = eventRecord.pathBuilder!;
  return pathBuilder === buildRelatedPath ? segment.last : pathBuilder(segment, event, eventRecord, related);
}

export function relate(eventRecord: PathState, relatedTarget: object | null): void {
  eventRecord.relatedTarget = relatedTarget;
  eventRecord.pathBuilder = relatedTarget ? buildRelatedPath : null;
}

/** The related target as the current listener may see it. */
export function visibleRelatedTarget(eventRecord: EventRecord): object | null {
  const scope = eventRecord.item?.scope;
  return scope ? scope.relatedTarget : eventRecord.relatedTarget;
}
