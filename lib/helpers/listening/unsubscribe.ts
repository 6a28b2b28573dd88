import { defineWellKnown } from '../../host/well-known';
import type { WellKnown } from '../../types/event-maps';

/** A function that ends a subscription. Calling it again does nothing. It also works with `using`. */
export type Unsubscribe = (() => void) & Record<WellKnown<'dispose'>, () => void>;

/** @internal */
export function createUnsubscribe(end: () => void): Unsubscribe {
  // Cleared by the first call, so that a function which is kept does not keep the target alive.
  let pendingEnd: (() => void) | undefined = end;

  function unsubscribe(): void {
    const run = pendingEnd;
    pendingEnd = undefined;
    if (run) run();
  }

  defineWellKnown(unsubscribe, 'dispose', unsubscribe);
  return unsubscribe;
}
