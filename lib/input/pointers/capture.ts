// One pointer's capture: https://w3c.github.io/pointerevents/#pointer-capture
import type { PointerAttributes } from '../raw/to-attributes';
import { isSameTarget } from '../scene/identity';
import type { HeldTarget, Scene } from '../scene/scene';
import { withoutMotion } from './derived-attributes';
import type { Hover } from './hover';

export class Capture {
  /** The standard's pointer capture target override. */
  private active: HeldTarget | undefined = undefined;
  /** The standard's pending pointer capture target override, which becomes active at the pointer's next event. */
  private pending: HeldTarget | undefined = undefined;

  constructor(
    private readonly scene: Scene,
    private readonly hover: Hover,
  ) {}

  /** The target that gets the pointer's events, whatever the pointer is over. */
  current(): object | undefined {
    return this.scene.find(this.active);
  }

  /** The target that will have the capture at the pointer's next event. */
  requested(): object | undefined {
    return this.scene.find(this.pending);
  }

  /** Has the capture go to `target` at the next event, or end then if there is none. */
  request(target: object | undefined): void {
    this.pending = target && this.scene.hold(target);
  }

  forgetRemovedTarget(): void {
    if (this.pending && !this.scene.contains(this.pending.deref())) this.pending = undefined;
  }

  /** https://w3c.github.io/pointerevents/#process-pending-pointer-capture */
  processPending(input: PointerAttributes): void {
    const { scene } = this;
    const wasCaptured = this.active !== undefined;
    const previous = this.current();
    const next = this.requested();
    if (!next) this.pending = undefined;
    if (next && isSameTarget(next, previous)) return;

    // The listeners may ask for another capture, which has to wait for the next event.
    const { pending } = this;
    // The root stands in for a target that was removed, as the document does in a browser.
    if (wasCaptured) scene.fire(previous ?? scene.root, 'lostpointercapture', withoutMotion(input));
    this.active = undefined;
    if (!next) return;
    this.hover.moveTo(scene.ancestryOf(next), input);
    scene.fire(next, 'gotpointercapture', withoutMotion(input));
    this.active = pending;
  }

  /** Ends the capture at once. */
  release(input: PointerAttributes): void {
    this.request(undefined);
    this.processPending(input);
  }
}
