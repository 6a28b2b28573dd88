// The boundary events: https://w3c.github.io/pointerevents/#boundary-events-caused-by-layout-changes
import type { Attributes } from '../factories/event-members';
import { Cache } from '../host/collections';
import { type Ref, weakly } from '../host/weak';
import { PointerEvent } from './events';
import { type Held, type Scene, Travel, lastOf } from './scene';

/** Returns a function that puts one pointer over the last target of a path, or with an empty one outside the root. */
export function createHover(scene: Scene): (path: object[], attributes: Attributes) => void {
  // Making a reference anew each time that a target is entered would add a tenth to a move between branches.
  const refs = new Cache<object, Ref<object>>();
  let over: Held;
  /** The targets that were entered and not yet left, the outermost first. */
  let entered: Ref<object>[] = [];

  return (path, attributes) => {
    const before = entered.map((held) => held.deref());
    if (before.length === path.length && before.every((node, depth) => node === path[depth])) return;

    const from = scene.findHeld(over);
    const to = lastOf(path);
    over = to && weakly(to);
    if (from !== to) scene.fire(from, PointerEvent, 'pointerout', Travel.Cancelable, attributes, to);
    // By sets and not by a common ancestor, since a target may have moved since it was entered.
    for (const node of before.slice().reverse()) {
      if (path.indexOf(node!) < 0) scene.fire(node, PointerEvent, 'pointerleave', Travel.None, attributes, to);
    }
    if (from !== to) scene.fire(to, PointerEvent, 'pointerover', Travel.Cancelable, attributes, from);
    entered = [];
    for (const node of path) {
      if (before.indexOf(node) >= 0 || scene.fire(node, PointerEvent, 'pointerenter', Travel.None, attributes, from)) {
        let ref = refs.get(node);
        if (!ref) refs.set(node, (ref = weakly(node)));
        entered.push(ref);
      }
    }
  };
}
