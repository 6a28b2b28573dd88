// A node tree is all that lies under one root. A shadow root's host is in the next tree out.
import { Event } from '../classes/event-and-target';
import { checkWalk, climb, createItem } from '../dispatch/path';
import { targetRecordOf } from '../records/target-record';
import type { EventRecord, PathItem, TargetRecord } from '../records/types';

/** The way from a node up to the root of its tree. */
export interface Climb {
  readonly first: PathItem;
  readonly last: PathItem;
}

/** What `[getTheParent]` hooks are given when links are looked at outside a dispatch. */
export function createProbe(): Event {
  return new Event('', { bubbles: true, composed: true });
}

export function hostOf(targetRecord: TargetRecord): object | null {
  return targetRecord.shadow ? targetRecord.shadow.host : null;
}

export function climbFrom(node: object, event: object, eventRecord: EventRecord): Climb {
  const first = createItem(node, targetRecordOf(node, 'target'), node, null);
  return { first, last: climb(first, event, eventRecord) };
}

/** Goes on from `start` through each host. Returns one climb for each tree, the outermost first. */
export function climbOut(start: Climb, event: object, eventRecord: EventRecord): Climb[] {
  const climbs = [start];
  // Hooks can close a loop through hosts, which no single climb sees.
  let landmark: object | null = null;
  for (let root = start.last.targetRecord, host = hostOf(root); host; host = hostOf(root)) {
    landmark = checkWalk(root, climbs.length, landmark);
    // Hooks see the target that listeners in their tree will.
    if (eventRecord.target) eventRecord.target = host;
    const next = climbFrom(host, event, eventRecord);
    climbs.push(next);
    root = next.last.targetRecord;
  }
  return climbs.reverse();
}

/** The climb from `slot`, if it is in the shadow tree of `host`. */
export function climbFromSlot(slot: object, host: TargetRecord, event: object, eventRecord: EventRecord): Climb | null {
  const climbed = climbFrom(slot, event, eventRecord);
  const slotHost = hostOf(climbed.last.targetRecord);
  return slotHost && targetRecordOf(slotHost, 'host') === host ? climbed : null;
}

/**
 * The router of an event that has a related target, and has met no shadow tree. Unless the related target's way
 * up meets one, and so brings the real router, there is nothing to retarget.
 */
function routeRelated(first: PathItem, last: PathItem, event: object, eventRecord: EventRecord): PathItem | null {
  eventRecord.target = null;
  climbFrom(eventRecord.relatedTarget!, event, eventRecord);
  return eventRecord.router === routeRelated ? last : eventRecord.router!(first, last, event, eventRecord);
}

export function relate(eventRecord: EventRecord, target: object | null): void {
  eventRecord.relatedTarget = target;
  eventRecord.router = target && routeRelated;
}

/** The related target as the current listener may see it. */
export function visibleRelatedTarget(eventRecord: EventRecord): object | null {
  return ((eventRecord.item && eventRecord.item.scope) || eventRecord).relatedTarget || null;
}
