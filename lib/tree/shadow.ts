// The links that make components: shadow roots and slots.
import { Event } from '../core/event';
import { eventState } from '../core/event-state';
import type { EventTarget } from '../core/event-target';
import { createLoopCheck, parentOf } from '../core/parent-hook';
import type { ShadowLinks } from '../core/path';
import { type TargetState, targetState } from '../core/target-state';
import { requireObject, wrongType } from '../core/webidl';
import { ExceptionCode, domException, hierarchyError } from '../host/dom-exception';
import { climbFromSlot, hostOf } from './node-trees';
import { isInclusiveAncestor } from './parent';
import { route } from './router';

export interface ShadowRootInit {
  /** A closed tree is left out of `composedPath()` for listeners outside it. */
  mode: 'open' | 'closed';
}

function linksOf(state: TargetState): ShadowLinks {
  return (state.shadow ||= { router: route, host: null, closed: false, isHost: false, slot: null });
}

/** What `[getTheParent]` hooks are given when links are checked outside a dispatch. */
function createProbe(): Event {
  return new Event('', { bubbles: true, composed: true });
}

/**
 * Children by hook are not counted, so a root that seems to have none may still contain its host. It is
 * looked for only this far up, which keeps building deep trees linear. A dispatch finds a longer cycle.
 */
const searchedIfChildless = 100;

function contains(root: TargetState, host: EventTarget, probe: Event): boolean {
  const checkLoop = createLoopCheck();
  let node: EventTarget | null = host;
  for (let left = root.children > 0 ? Infinity : searchedIfChildless; node && left > 0; left--) {
    const record = targetState(node, 'host');
    if (record === root) return true;
    checkLoop(record);
    node = hostOf(record) || parentOf(node, record, probe);
  }
  return false;
}

/**
 * Makes `root` the shadow root of `host`, for good, and returns it. Link the component's insides under `root`.
 * @throws NotSupportedError if `host` has a shadow root.
 * @throws HierarchyRequestError if `root` has a parent or a host, or contains `host`.
 */
export function attachShadow<Root extends EventTarget>(host: EventTarget, root: Root, init: ShadowRootInit): Root {
  const hostState = targetState(host, 'host');
  const rootState = targetState(root, 'root');
  requireObject(init, 'init');
  const { mode } = init;
  if (mode !== 'open' && mode !== 'closed') wrongType('init.mode', '"open" or "closed"', mode);
  if (hostState.shadow && hostState.shadow.isHost) {
    throw domException('NotSupportedError', ExceptionCode.NotSupported, '"host" already has a shadow root');
  }
  if (hostOf(rootState)) throw hierarchyError('"root" is already the shadow root of another host');
  const probe = createProbe();
  if (rootState.parent || parentOf(root, rootState, probe)) throw hierarchyError('"root" has a parent');
  if (isInclusiveAncestor(rootState, hostState) || contains(rootState, host, probe)) {
    throw hierarchyError('"root" would be its own ancestor: it contains "host"');
  }

  const links = linksOf(rootState);
  links.host = host;
  links.closed = mode === 'closed';
  linksOf(hostState).isHost = true;
  hostState.children++;
  return root;
}

/**
 * Routes the events of `child` through `slot`, or with null straight to its parent again. The
 * assignment has effect only while `slot` is in the shadow tree of the child's parent.
 * @throws HierarchyRequestError if that is not so now.
 */
export function assignSlot(child: EventTarget, slot: EventTarget | null): void {
  const state = targetState(child, 'child');
  if (slot === null) {
    if (state.shadow) state.shadow.slot = null;
    return;
  }
  targetState(slot, 'slot');
  const probe = createProbe();
  const parent = hostOf(state) ? null : parentOf(child, state, probe);
  const host = parent && targetState(parent, 'parent');
  if (!host || !host.shadow || !host.shadow.isHost) throw hierarchyError('"child" is not the child of a shadow host');
  if (!climbFromSlot(slot, host, probe, eventState(probe))) {
    throw hierarchyError('"slot" is not in the shadow tree of the parent of "child"');
  }
  linksOf(state).slot = slot;
}
