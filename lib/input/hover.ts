// The boundary events: https://w3c.github.io/pointerevents/#boundary-events-caused-by-layout-changes
import type { Attributes } from '../classes/event-interface';
import { type Ref, weakly } from '../host/weak';
import { PointerEvent } from './events';
import { type Held, type Scene, Travel, lastOf } from './scene';

/** Returns a function that puts one pointer over the last target of a path, or with an empty one outside the root. */
export function createHover(scene: Scene): (path: object[], attributes: Attributes) => void {
  let over: Held;
  /** The targets that were entered and not yet left, the outermost first. */
  let entered: Ref<object>[] = [];

  return (path, attributes) => {
    const kept = entered;
    const before = kept.map((held) => held.deref());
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
      const depth = before.indexOf(node);
      if (depth >= 0) entered.push(kept[depth]);
      else if (scene.fire(node, PointerEvent, 'pointerenter', Travel.None, attributes, from)) {
        entered.push(weakly(node));
      }
    }
  };
}
