import { hierarchyError } from '../webidl/errors';

const mostSteps = 1_000_000;

/**
 * Ends a walk up a tree that would never end, which hooks can cause. It finds a loop within a few rounds, by Brent's
 * method: it remembers one step as a landmark, and moves the landmark up each time that the walk's length doubles.
 */
export class LoopGuard {
  private length = 0;
  private nextLandmarkAt = 1;
  private landmark: object | null = null;

  visit(step: object): void {
    if (step === this.landmark) throw hierarchyError('[getTheParent] leads in a loop');
    this.length++;
    if (this.length > mostSteps) throw new RangeError('The event path has over 1,000,000 targets');
    if (this.length === this.nextLandmarkAt) {
      this.landmark = step;
      this.nextLandmarkAt *= 2;
    }
  }
}
