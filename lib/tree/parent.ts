// The stored parent link.
import type { EventTarget } from '../core/event-target';
import { type TargetState, targetState } from '../core/target-state';
import { hierarchyError } from '../host/dom-exception';

/** Whether stored links, to parents and to hosts, lead from `state` up to `ancestor`. */
export function isInclusiveAncestor(ancestor: TargetState, state: TargetState): boolean {
  // A target without children is above nothing. This keeps building a chain from the top down linear.
  while (state !== ancestor && ancestor.children > 0) {
    const next = state.parent || (state.shadow && state.shadow.host);
    if (!next) return false;
    state = targetState(next, 'parent');
  }
  return state === ancestor;
}

/**
 * Links `child` under `parent`, or unlinks it. A dispatch that is under way keeps its path.
 * The parent does not keep the child alive.
 * @throws HierarchyRequestError if the link would close a cycle, or `child` is a shadow root.
 */
export function setParent(child: EventTarget, parent: EventTarget | null): void {
  const state = targetState(child, 'child');
  if (parent !== null) {
    const parentState = targetState(parent, 'parent');
    if (state.shadow && state.shadow.host) throw hierarchyError('"child" is a shadow root');
    if (isInclusiveAncestor(state, parentState)) throw hierarchyError('"child" would be its own ancestor');
    parentState.children++;
  }
  if (state.parent) targetState(state.parent, 'parent').children--;
  state.parent = parent;
}

/** The link that `setParent` stored. It is null for a shadow root, and never a slot. */
export function getParent(child: EventTarget): EventTarget | null {
  return targetState(child, 'child').parent;
}
