// The steps of https://dom.spec.whatwg.org/#concept-event-dispatch that build a path across shadow trees.
import type { Event } from '../core/event';
import { EventFlag, type EventState } from '../core/event-state';
import { type PathEntry, checkPathLength } from '../core/path';
import { type Climb, climbFrom, climbFromSlot, climbOut } from './node-trees';
import { TreeScope } from './tree-scope';

function link(below: PathEntry, above: PathEntry): void {
  below.above = above;
  above.below = below;
}

/** Puts a climb's entries in `scope`, with the target that they all see. */
function enter({ first, last }: Climb, scope: TreeScope, target: PathEntry['target']): void {
  for (let entry = first; ; entry = entry.above!) {
    entry.scope = scope;
    entry.target = target;
    if (entry === last) return;
  }
}

export function route(first: PathEntry, last: PathEntry, event: Event, state: EventState): PathEntry | null {
  const composed = !!(state.flags & EventFlag.Composed);
  const related = state.relatedTarget ? climbOut(climbFrom(state.relatedTarget, event, state), event, state) : [];
  // The trees further out matter only if the event can reach them, or they decide the related target.
  const climbs = composed || related.length > 1 ? climbOut({ first, last }, event, state) : [{ first, last }];

  const scopes: TreeScope[] = [];
  let scope: TreeScope | null = null;
  for (const climb of climbs) {
    scope = new TreeScope(climb.last.state, scope, scopes, related);
    enter(climb, scope, climb.first.node);
  }

  // An event does not move from inside a component to that component itself.
  if (scope!.related === first.state && related[related.length - 1].first.state !== first.state) return null;

  // A shadow root's parent is its host, if the event is composed and the host is not the related target.
  for (
    let index = climbs.length - 2;
    composed && index >= 0 && scopes[index].related !== climbs[index].first.state;
    index--
  ) {
    link(last, climbs[index].first);
    last = climbs[index].last;
  }

  // An assigned node's parent is its slot. The loop goes on into each detour, and so finds assigned slots.
  let length = 0;
  for (let entry: PathEntry | null = first; entry; entry = entry.above) {
    checkPathLength(++length);
    const { shadow } = entry.state;
    const host: PathEntry | null = entry.above;
    const detour =
      host && shadow && shadow.slot && !shadow.host && climbFromSlot(shadow.slot, host.state, event, state);
    if (detour) {
      enter(detour, new TreeScope(detour.last.state, host.scope as TreeScope, scopes, related), entry.target);
      link(entry, detour.first);
      link(detour.last, host);
    }
  }
  return last;
}
