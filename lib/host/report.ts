// Showing an error to the user by whatever means the host has.
import { globals } from './globals';
import { toLoggable } from './loggable';

/** Writes to the console, or with a shell's `print`. Returns false if the host has neither. */
export function logError(error: unknown): boolean {
  const { console, print } = globals;
  const log = console?.error || console?.log || print;
  if (!log) return false;
  log.call(console, toLoggable(error));
  return true;
}

/** Makes `error` an uncaught exception, just after the current task. Returns false on a host that has no timers. */
function throwLater(error: unknown): boolean {
  const { process, setTimeout } = globals;
  const later = process?.nextTick || setTimeout;
  if (!later) return false;
  if (later.clock) {
    // A test runner's fake timer may never run. The runner leaves promises alone, and fails on a rejection too.
    void Promise.reject(error);
  } else {
    later(() => {
      throw error;
    });
  }
  return true;
}

/** Shows `error` as the host shows an uncaught exception, or failing that logs it. Returns false if neither can be done. */
export function reportToHost(error: unknown): boolean {
  const { ErrorUtils, reportError } = globals;
  // React Native ends the app if a timer throws, so its own channel comes before the timers.
  const report = reportError || ErrorUtils?.reportError;
  try {
    if (!report) return throwLater(error) || logError(error);
    report(error);
    return true;
  } catch {
    return false;
  }
}
