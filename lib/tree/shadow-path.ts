// The steps of https://dom.spec.whatwg.org/#concept-event-dispatch that build a path across shadow trees.
import { LoopGuard } from '../dispatch/loop-guard';
import { hasFlag } from '../records/event-record';
import { EventFlag } from '../records/types/flags';
import type { PathItem, PathState, Segment } from '../records/types/path';
import { relatedSegmentOf, withoutTarget } from './retargeting';
import { segmentFromSlot, segmentsAround, visitSegment } from './segments';
import { TreeScope } from './tree-scope';

function link(below: PathItem, above: PathItem): void {
  below.next = above;
  above.previous = below;
}

function scopeOf(item: PathItem): TreeScope {
  return item.scope as TreeScope;
}

/** The scopes of one path. */
class Scopes {
  private readonly all: TreeScope[] = [];

  constructor(private readonly relatedSegments: Segment[]) {}

  /** Puts a segment that is not linked yet in a new scope, and gives its items the target that they all see. */
  add(segment: Segment, outer: TreeScope | null, target: object): TreeScope {
    const scope = new TreeScope(segment.last.targetRecord, outer, this.all, this.relatedSegments);
    for (let item: PathItem | null = segment.first; item; item = item.next) {
      item.scope = scope;
      item.target = target;
    }
    return scope;
  }
}

/**
 * A shadow root's parent is its host, unless the host is the related target. Returns the last item.
 * @param segments The outermost comes first, and the target's own last.
 */
function linkToHosts(segments: Segment[]): PathItem {
  let { last } = segments[segments.length - 1];
  for (let index = segments.length - 2; index >= 0; index--) {
    const host = segments[index].first;
    if (scopeOf(host).isRelatedTo(host)) break;
    link(last, host);
    last = segments[index].last;
  }
  return last;
}

/** An assigned target's parent is its slot. The loop goes on into each detour, and so finds slots that are assigned. */
function insertSlots(path: Segment, scopes: Scopes, event: object, eventRecord: PathState): void {
  const loopGuard = new LoopGuard();
  visitSegment(loopGuard, path);
  for (let item: PathItem | null = path.first; item; item = item.next) {
    const { shadow } = item.targetRecord;
    const parent: PathItem | null = item.next;
    if (!parent || !shadow?.assignment || shadow.host) continue;
    const slot = shadow.assignment.slotUnder(parent.targetRecord);
    if (!slot) continue;
    eventRecord.target = item.target;
    const detour = segmentFromSlot(slot, parent.targetRecord, event, eventRecord);
    if (!detour) continue;
    visitSegment(loopGuard, detour);
    scopes.add(detour, scopeOf(parent), item.target);
    link(item, detour.first);
    link(detour.last, parent);
  }
}

/** The `PathBuilder` of every target that has shadow links. */
export function buildShadowPath(
  own: Segment,
  event: object,
  eventRecord: PathState,
  related = relatedSegmentOf(event, eventRecord),
): PathItem | null {
  const relatedSegments = related ? withoutTarget(eventRecord, () => segmentsAround(related, event, eventRecord)) : [];

  // The trees further out matter only if the event can reach them, or if they decide what the related target is.
  const isComposed = hasFlag(eventRecord, EventFlag.Composed);
  const segments = isComposed || relatedSegments.length > 1 ? segmentsAround(own, event, eventRecord) : [own];
  const scopes = new Scopes(relatedSegments);
  let outer: TreeScope | null = null;
  for (const segment of segments) outer = scopes.add(segment, outer, segment.first.invocationTarget);

  // An event does not go from inside a component to that component itself.
  const { first } = own;
  if (scopeOf(first).isRelatedTo(first) && related?.first.targetRecord !== first.targetRecord) return null;

  const last = isComposed ? linkToHosts(segments) : own.last;
  insertSlots({ first, last }, scopes, event, eventRecord);
  return last;
}
