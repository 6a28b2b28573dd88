// The steps of https://dom.spec.whatwg.org/#concept-event-dispatch that build a path across shadow trees.
import { checkWalk } from '../dispatch/path';
import { EventFlag, type EventRecord, type PathItem } from '../records/types';
import { type Climb, climbFrom, climbFromSlot, climbOut } from './node-trees';
import { TreeScope } from './tree-scope';

function link(below: PathItem, above: PathItem): void {
  below.next = above;
  above.previous = below;
}

/** Puts a climb's items in `scope`, with the target that they all see. */
function enter({ first, last }: Climb, scope: TreeScope, target: object): void {
  for (let item = first; ; item = item.next!) {
    item.scope = scope;
    item.target = target;
    if (item === last) return;
  }
}

/** The trees around the related target. The event may never come to them, so their hooks are shown no target. */
function climbFromRelated(first: PathItem, event: object, eventRecord: EventRecord): Climb[] {
  const { relatedTarget } = eventRecord;
  if (!relatedTarget) return [];
  eventRecord.target = null;
  const climbs = climbOut(climbFrom(relatedTarget, event, eventRecord), event, eventRecord);
  eventRecord.target = first.target;
  return climbs;
}

export function route(first: PathItem, last: PathItem, event: object, eventRecord: EventRecord): PathItem | null {
  const composed = !!(eventRecord.flags & EventFlag.Composed);
  const related = climbFromRelated(first, event, eventRecord);
  // The trees further out matter only if the event can reach them, or they decide the related target.
  const climbs = composed || related.length > 1 ? climbOut({ first, last }, event, eventRecord) : [{ first, last }];

  const scopes: TreeScope[] = [];
  let scope: TreeScope | null = null;
  for (const climb of climbs) {
    scope = new TreeScope(climb.last.targetRecord, scope, scopes, related);
    enter(climb, scope, climb.first.invocationTarget);
  }

  // An event does not move from inside a component to that component itself.
  if (scope!.related === first.targetRecord && related[related.length - 1].first.targetRecord !== first.targetRecord) {
    return null;
  }

  // A shadow root's parent is its host, if the event is composed and the host is not the related target.
  for (
    let index = climbs.length - 2;
    composed && index >= 0 && scopes[index].related !== climbs[index].first.targetRecord;
    index--
  ) {
    link(last, climbs[index].first);
    last = climbs[index].last;
  }

  // An assigned node's parent is its slot. The loop goes on into each detour, and so finds assigned slots.
  let length = 0;
  for (let item: PathItem | null = first; item; item = item.next) {
    checkWalk(item, ++length, null);
    const { shadow } = item.targetRecord;
    const host: PathItem | null = item.next;
    if (!host || !shadow || !shadow.slot || shadow.host) continue;
    eventRecord.target = item.target;
    const detour = climbFromSlot(shadow.slot, host.targetRecord, event, eventRecord);
    if (detour) {
      enter(detour, new TreeScope(detour.last.targetRecord, host.scope as TreeScope, scopes, related), item.target);
      link(item, detour.first);
      link(detour.last, host);
    }
  }
  return last;
}
