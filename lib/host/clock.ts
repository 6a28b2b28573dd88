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

// Read once: in Node, `globalThis.performance` is a getter that costs as much as the clock itself.
const { performance } = globals;

/** Counts milliseconds, and never goes backwards. */
export const clock: Clock = performance?.now ? (performance as Clock) : createDateClock();
