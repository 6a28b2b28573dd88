import { globals } from './globals';

interface Clock {
  now(): number;
}

// Read once: in Node, `globalThis.performance` is a getter that costs as much as the clock itself.
const { performance } = globals;
const origin = Date.now();
let latest = 0;

/** Milliseconds that never go backwards. When `Date` is set back, the stand-in waits for it. */
export const clock: Clock =
  performance && performance.now
    ? (performance as Clock)
    : { now: () => (latest = Math.max(latest, Date.now() - origin)) };
