// A press of a button or a finger, which may become a click. Time and distance tell a double click, and a tap from a swipe.
import { weakly } from '../host/weak';
import type { PointerAttributes } from './read-input';
import type { HeldTarget } from './scene';

const doubleClickMilliseconds = 500;
const mouseSlopPixels = 4;
const fingerSlopPixels = 15;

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
    hit: object | undefined,
    readonly attributes: PointerAttributes,
    previous: Press | undefined,
  ) {
    this.target = hit && weakly(hit);
    const counted = previous?.isContinuedBy(hit, attributes) ? previous.clickCount + 1 : 1;
    this.clickCount = attributes.clickCount || counted;
  }

  /** Whether a later input is at about the same place. Without coordinates, that means on the same target. */
  isNear(hit: object | undefined, later: PointerAttributes): boolean {
    const { clientX, clientY, pointerType } = this.attributes;
    if (clientX === undefined || clientY === undefined || later.clientX === undefined || later.clientY === undefined) {
      return hit === this.target?.deref();
    }
    const distance = Math.max(Math.abs(later.clientX - clientX), Math.abs(later.clientY - clientY));
    return distance <= (pointerType === 'touch' ? fingerSlopPixels : mouseSlopPixels);
  }

  private isContinuedBy(hit: object | undefined, next: PointerAttributes): boolean {
    const { button, pointerType, timeStamp } = this.attributes;
    return (
      !this.isAbandoned &&
      next.button === button &&
      next.pointerType === pointerType &&
      Math.abs(next.timeStamp - timeStamp) <= doubleClickMilliseconds &&
      this.isNear(hit, next)
    );
  }
}
