import { attempt, works } from './attempt';

// These are free names, because a mini-program has timers though it hides the global object.
declare const setTimeout: (task: () => void, delay: number) => { unref?(): void };
declare const Deno: { unrefTimer(timer: unknown): void } | undefined;

/** Hosts run a timer at once if its delay is longer than this. */
const longestDelay = 0x7fffffff;

/** Runs `task` later, without keeping the process alive for it. Returns false on a host that has no timers. */
export function runAfter(delay: number, task: () => void): boolean {
  return works(() => {
    const timer =
      delay > longestDelay
        ? setTimeout(() => runAfter(delay - longestDelay, task), longestDelay)
        : setTimeout(task, delay);
    // The timer is set whether or not this can be done.
    attempt(() => {
      if (timer.unref) timer.unref();
      else if (typeof Deno === 'object') Deno.unrefTimer(timer);
    });
  });
}
