// What one pointer is over, and the boundary events when that changes:
// https://w3c.github.io/pointerevents/#boundary-events-caused-by-layout-changes
import type { PointerAttributes } from '../raw/to-attributes';
import { identityOf, isSameTarget } from '../scene/identity';
import { type Ancestry, type HeldTarget, type Scene, innermostOf } from '../scene/scene';
import { withoutMotion } from './derived-attributes';

export class Hover {
  private over: HeldTarget | undefined = undefined;
  /** The targets that were entered and not yet left, the outermost first. */
  private entered: HeldTarget[] = [];

  constructor(private readonly scene: Scene) {}

  current(): object | undefined {
    return this.scene.find(this.over);
  }

  /** The target that the pointer is over, or if that was removed, the nearest ancestor that it had. */
  nearestRemaining(): object | undefined {
    return this.scene.innermostRemaining(this.entered.map((held) => held.deref()));
  }

  /** Puts the pointer over the innermost target of `ancestry`, or outside the root if that is empty. */
  moveTo(ancestry: Ancestry, input: PointerAttributes): void {
    const before = this.entered.map((held) => held.deref());
    const isSamePlace =
      before.length === ancestry.length && before.every((target, depth) => isSameTarget(target, ancestry[depth]));
    if (isSamePlace) return;

    const { scene } = this;
    const attributes = withoutMotion(input);
    const previous = this.current();
    // If the previous target was removed, the pointer comes from the nearest ancestor that it had.
    const from = previous ?? scene.innermostRemaining(before);
    const to = innermostOf(ancestry);
    const isNewTarget = !isSameTarget(previous, to);
    const identitiesBefore = before.map(identityOf);
    const identitiesNow = ancestry.map(identityOf);
    this.over = to && scene.hold(to);

    if (isNewTarget) scene.fire(previous, 'pointerout', attributes, to);
    // The two are compared as sets, and not from a common ancestor on, since a target may have moved after it was entered.
    for (let depth = before.length - 1; depth >= 0; depth--) {
      const target = before[depth];
      if (identitiesNow.indexOf(identityOf(target)) < 0) scene.fire(target, 'pointerleave', attributes, to);
    }
    if (isNewTarget) scene.fire(to, 'pointerover', attributes, from);

    this.entered = [];
    for (const target of ancestry) {
      if (identitiesBefore.indexOf(identityOf(target)) < 0) {
        // A listener may have removed the target just now.
        if (!scene.contains(target)) continue;
        scene.fireAtMember(target, 'pointerenter', attributes, from);
      }
      this.entered.push(scene.hold(target));
    }
  }
}
