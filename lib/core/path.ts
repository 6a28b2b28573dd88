// An event's path: https://dom.spec.whatwg.org/#event-path
import type { Event } from './event';
import { EventFlag, type EventState } from './event-state';
import type { EventTarget } from './event-target';
import { type HookCaller, extensions } from './extensions';
import { defaultActionKey, parentHookKey } from './keys';
import { findList } from './listener-list';
import { type TargetState, targetState } from './target-state';

/** A path is a linked list: a short one costs less than an array, and a slot's detour can be spliced in. */
export interface PathEntry {
  /** The invocation target. */
  readonly node: EventTarget;
  readonly state: TargetState;
  /** What `event.target` is here. Where that is `node`, the event is AT_TARGET. */
  target: EventTarget;
  below: PathEntry | null;
  above: PathEntry | null;
  /** Null unless the path was routed. */
  scope: Scope | null;
}

/** The node tree that an entry is in, as a router describes it to the core. */
export interface Scope {
  readonly relatedTarget: EventTarget | null;
  /** Keeps the entries that can be seen from inside this tree. */
  filter(entries: PathEntry[]): PathEntry[];
  /** Leaves the event as it should be after a dispatch whose path ends in this tree. */
  end(state: EventState): void;
}

/**
 * Turns the climb through the target's own tree into the whole path. Returns its last entry, or null
 * if the event goes nowhere. Routers come with the links that need them, so other programs do not bundle one.
 */
export type Router = (first: PathEntry, last: PathEntry, event: Event, state: EventState) => PathEntry | null;

export interface ShadowLinks {
  readonly router: Router;
  /** Set on a shadow root. */
  host: EventTarget | null;
  closed: boolean;
  isHost: boolean;
  slot: EventTarget | null;
}

interface Hooked extends EventTarget {
  [parentHookKey]?: unknown;
  [defaultActionKey]?: unknown;
}

export function checkPathLength(length: number): void {
  if (length > 1_000_000) throw new RangeError('The event path has over 1,000,000 targets');
}

export function createEntry(
  node: EventTarget,
  state: TargetState,
  target: EventTarget,
  below: PathEntry | null,
): PathEntry {
  return { node, state, target, below, above: null, scope: null };
}

/** Whether the event would meet nothing but the target's listeners. */
export function isWholePath(node: Hooked, record: TargetState, state: EventState): boolean {
  return (
    record.parent === null &&
    !(record.shadow || node[parentHookKey] || node[defaultActionKey] || state.router || state.foreign || state.tracer)
  );
}

/** Appends the ancestors of `first` within its node tree. Returns the entry of the root. Notes what the passes can skip. */
export function climb(first: PathEntry, event: Event, state: EventState): PathEntry {
  let last = first;
  let callHook: HookCaller | undefined;
  for (let length = 2; ; length++) {
    const list = findList(last.state, state.type);
    if (list !== undefined) {
      if (state.entry === null) state.entry = last;
      if (list.captures > 0) state.flags |= EventFlag.MayCapture;
    }
    if ((last.node as Hooked)[defaultActionKey] !== undefined) state.flags |= EventFlag.MayDoAnything;
    const { shadow } = last.state;
    if (shadow !== undefined) {
      state.router = shadow.router;
      if (shadow.host) return last;
    }
    let parent = last.state.parent;
    if ((last.node as Hooked)[parentHookKey] !== undefined && extensions.getTheParent) {
      parent = (callHook ||= extensions.getTheParent(event, state))(last);
    }
    if (parent === null) return last;
    checkPathLength(length);
    last = last.above = createEntry(parent, targetState(parent, 'parent'), first.target, last);
  }
}

/** https://dom.spec.whatwg.org/#dom-event-composedpath */
export function visiblePath(current: PathEntry): EventTarget[] {
  const entries: PathEntry[] = [];
  let entry: PathEntry | null = current;
  while (entry.below) entry = entry.below;
  for (; entry; entry = entry.above) entries.push(entry);
  return (current.scope ? current.scope.filter(entries) : entries).map(({ node }) => node);
}
