// A node tree is all that lies under one root. A shadow root's host is in the next tree out.
import type { Event } from '../core/event';
import type { EventState } from '../core/event-state';
import type { EventTarget } from '../core/event-target';
import { createLoopCheck } from '../core/parent-hook';
import { type PathEntry, checkPathLength, climb, createEntry } from '../core/path';
import { type TargetState, targetState } from '../core/target-state';

/** The way from a node up to the root of its tree. */
export interface Climb {
  readonly first: PathEntry;
  readonly last: PathEntry;
}

export function hostOf(state: TargetState): EventTarget | null {
  return state.shadow ? state.shadow.host : null;
}

export function climbFrom(node: EventTarget, event: Event, state: EventState): Climb {
  const first = createEntry(node, targetState(node, 'target'), node, null);
  return { first, last: climb(first, event, state) };
}

/** Goes on from `start` through each host. Returns one climb for each tree, the outermost first. */
export function climbOut(start: Climb, event: Event, state: EventState): Climb[] {
  const climbs = [start];
  // Hooks can close a loop through hosts, which no single climb sees.
  const checkLoop = createLoopCheck();
  for (let root = start.last.state, host = hostOf(root); host; host = hostOf(root)) {
    checkLoop(root);
    const next = climbFrom(host, event, state);
    checkPathLength(climbs.push(next));
    root = next.last.state;
  }
  return climbs.reverse();
}

/** The climb from `slot`, if it is in the shadow tree of `host`. */
export function climbFromSlot(slot: EventTarget, host: TargetState, event: Event, state: EventState): Climb | null {
  const climbed = climbFrom(slot, event, state);
  const slotHost = hostOf(climbed.last.state);
  return slotHost && targetState(slotHost, 'host') === host ? climbed : null;
}
