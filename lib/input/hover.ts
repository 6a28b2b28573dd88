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
    const before = entered.map((held) => held.deref());
    const to = lastOf(path);
    if (before.length === path.length && before.every((node, index) => node === path[index])) return;

    const from = scene.findHeld(over);
    const fire = (target: object | undefined, type: string, travel: Travel, related: object | undefined): boolean | undefined =>
      scene.fire(target, PointerEvent, type, travel, attributes, related);
    over = to && weakly(to);
    if (from !== to) fire(from, 'pointerout', Travel.Cancelable, to);
    // By sets and not by a common ancestor, since a target may have moved since it was entered.
    for (const node of before.slice().reverse()) if (path.indexOf(node!) < 0) fire(node, 'pointerleave', Travel.None, to);
    if (from !== to) fire(to, 'pointerover', Travel.Cancelable, from);
    const kept = entered;
    entered = [];
    for (const node of path) {
      const held: Held = kept[before.indexOf(node)];
      if (held || fire(node, 'pointerenter', Travel.None, from)) entered.push(held || weakly(node));
    }
  };
}
