// Showing an error to the user by whatever means the host has.
import { works } from './attempt';
import { type Timer, globals } from './globals';
import { toLoggable } from './loggable';

/** One way of showing an error. It throws on a host that does not have it. */
type Channel = (error: unknown) => void;

/** Makes `error` an uncaught exception, just after the current task. */
function throwLater(later: Timer, error: unknown): void {
  if (later.clock) {
    // A test runner's fake timer may never run. The runner leaves promises alone, and fails on a rejection too.
    void Promise.reject(error);
    return;
  }
  // Temporal's sandbox never runs a timer that is given no delay.
  later(() => {
    throw error;
  }, 0);
}

const uncaughtChannels: Channel[] = [
  (error) => globals.reportError!(error),
  // React Native ends the app if a timer throws, so its own channel comes before the timers.
  (error) => globals.ErrorUtils!.reportError!(error),
  (error) => throwLater(globals.process!.nextTick!, error),
  (error) => throwLater(globals.setTimeout!, error),
];

const logChannels: Channel[] = [
  (error) => globals.console!.error!(toLoggable(error)),
  (error) => globals.console!.log!(toLoggable(error)),
  (error) => globals.print!(toLoggable(error)),
];

function useFirstThatWorks(channels: Channel[], error: unknown): boolean {
  return channels.some((channel) => works(() => channel(error)));
}

/** Writes to the console, or with a shell's `print`. Returns false if the host has neither. */
export function logError(error: unknown): boolean {
  return useFirstThatWorks(logChannels, error);
}

/** Shows `error` as the host shows an uncaught exception. Returns false if the host has no such way. */
export function showAsUncaught(error: unknown): boolean {
  return useFirstThatWorks(uncaughtChannels, error);
}
