// A press of a button or a finger, which may become a click. Time and distance tell a double click, and a click from a drag.
import type { PointerAttributes } from '../raw/to-attributes';
import { isSameTarget } from '../scene/identity';
import type { HeldTarget, Scene } from '../scene/scene';

export class Press {
  /** It is undefined for a press outside the root. */
  readonly target: HeldTarget | undefined;
  /** 1 for a single click, 2 for the second press of a double click, and so on. */
  readonly clickCount: number;
  /** Whether a listener canceled its `pointerdown`. */
  isCanceled = false;
  /** Whether it ended without a release that could click. The next press then counts from 1 again. */
  isAbandoned = false;

  constructor(
    private readonly scene: Scene,
    hit: object | undefined,
    readonly attributes: PointerAttributes,
    previous: Press | undefined,
  ) {
    this.target = hit && scene.hold(hit);
    const counted = previous?.isContinuedBy(hit, attributes) ? previous.clickCount + 1 : 1;
    this.clickCount = attributes.clickCount || counted;
  }

  /** Whether a later input of its pointer is too far away for a click. */
  isDraggedBy(hit: object | undefined, later: PointerAttributes): boolean {
    const { tapDistance, clickDistance } = this.scene.settings;
    return !this.isWithin(this.attributes.pointerType === 'touch' ? tapDistance : clickDistance, hit, later);
  }

  /** Without coordinates, only an input on the same target is within a finite distance. */
  private isWithin(limit: number, hit: object | undefined, later: PointerAttributes): boolean {
    if (limit === Infinity) return true;
    const { clientX, clientY } = this.attributes;
    if (clientX === undefined || clientY === undefined || later.clientX === undefined || later.clientY === undefined) {
      return isSameTarget(hit, this.target?.deref());
    }
    const distance = Math.max(Math.abs(later.clientX - clientX), Math.abs(later.clientY - clientY));
    return distance <= limit;
  }

  private isContinuedBy(hit: object | undefined, next: PointerAttributes): boolean {
    const { button, pointerType, timeStamp } = this.attributes;
    const { doubleClickTime, doubleClickDistance, tapDistance } = this.scene.settings;
    return (
      !this.isAbandoned &&
      next.button === button &&
      next.pointerType === pointerType &&
      Math.abs(next.timeStamp - timeStamp) <= doubleClickTime &&
      this.isWithin(pointerType === 'touch' ? tapDistance : doubleClickDistance, hit, next)
    );
  }
}
