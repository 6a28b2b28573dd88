import { attempt } from './attempt';
import { globals } from './globals';

interface Clock {
  now(): number;
}

/** A clock for a host that has no `performance`. If `Date` is set back, it stands still until that has caught up. */
function createDateClock(): Clock {
  const origin = Date.now();
  let latest = 0;
  return {
    now(): number {
      const elapsed = Date.now() - origin;
      if (elapsed > latest) latest = elapsed;
      return latest;
    },
  };
}

function findHostClock(): Clock | undefined {
  // Read once: in Node, `globalThis.performance` is a getter that costs as much as the clock itself.
  const performance = globals.performance as Clock;
  return typeof performance.now() === 'number' ? performance : undefined;
}

/** Counts milliseconds, and never goes backwards. On a host that has no clock at all, it stays at 0. */
export const clock: Clock = attempt(findHostClock) || attempt(createDateClock) || { now: () => 0 };
