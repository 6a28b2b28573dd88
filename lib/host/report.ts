import { toLoggable } from './builtins';
import { globals } from './globals';

/** Writes to the console, or with a shell's `print`. Returns false if the host has neither. */
export function logError(error: unknown): boolean {
  const { console, print } = globals;
  const log = (console && (console.error || console.log)) || print;
  if (log) log.call(console, toLoggable ? toLoggable(error) : error);
  return !!log;
}

/** Shows `error` as the host shows an uncaught exception, or failing that logs it. Returns false if neither can be done. */
export function reportToHost(error: unknown): boolean {
  const { ErrorUtils, process, reportError, setTimeout } = globals;
  // React Native ends the app if a timer throws.
  const report = reportError || (ErrorUtils && ErrorUtils.reportError);
  const later = (process && process.nextTick) || setTimeout;
  try {
    if (report) report(error);
    else if (!later) return logError(error);
    // A test runner's fake timer may never run. It leaves promises alone, and fails on a rejection too.
    else if (later.clock) void Promise.reject(error);
    else {
      later(() => {
        throw error;
      });
    }
    return true;
  } catch {
    return false;
  }
}
