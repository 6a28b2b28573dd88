// "Get the parent" for trees that store their own links: https://dom.spec.whatwg.org/#get-the-parent
import { hierarchyError } from '../host/dom-exception';
import type { Event } from './event';
import { EventFlag } from './event-state';
import type { EventTarget } from './event-target';
import { extensions } from './extensions';
import { parentHookKey } from './keys';
import { type TargetState, targetState } from './target-state';
import { requireFunction } from './webidl';

/**
 * Names the method `[getTheParent](event)`, which returns a target's parent, or nothing for a root.
 * It replaces the link that `setParent` stores.
 */
export const getTheParent: unique symbol = parentHookKey as never;

type Hook = (event: Event) => EventTarget | null | undefined;

/** The parent of `node` within its node tree, by hook or by stored link. */
export function parentOf(node: EventTarget, record: TargetState, event: Event): EventTarget | null {
  const hook = (node as { [getTheParent]?: Hook })[getTheParent];
  if (hook == null) return record.parent;
  requireFunction(hook, '[getTheParent]');
  const parent = hook.call(node, event);
  if (parent == null) return null;
  targetState(parent, 'the result of [getTheParent]');
  return parent;
}

/**
 * Returns a function that is given each stop of a walk, and throws soon after they begin to repeat.
 * Brent's method: a loop meets the landmark, which moves up each time the count doubles.
 */
export function createLoopCheck(): (stop: TargetState) => void {
  let landmark: TargetState | undefined;
  let count = 0;
  return (stop) => {
    if (stop === landmark) throw hierarchyError('[getTheParent] leads in a loop');
    count++;
    if ((count & (count - 1)) === 0) landmark = stop;
  };
}

extensions.getTheParent = (event, state) => {
  state.flags |= EventFlag.MayDoAnything;
  // Stored links cannot loop, so every loop has a hook in it.
  const checkLoop = createLoopCheck();
  return (entry) => {
    checkLoop(entry.state);
    return parentOf(entry.node, entry.state, event);
  };
};
