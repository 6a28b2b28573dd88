import { globals, toLoggable } from './builtins';

/** Writes to the console, or with a shell's `print`. Returns false if the host has neither. */
export function logError(error: unknown): boolean {
  const { console, print } = globals;
  const log = (console && (console.error || console.log)) || print;
  if (log) log.call(console, toLoggable ? toLoggable(error) : error);
  return !!log;
}

/** Makes `error` an uncaught exception, or failing that logs it. Returns false if neither can be done. */
export function reportToHost(error: unknown): boolean {
  const { process, reportError, setTimeout } = globals;
  const rethrow = (): never => {
    throw error;
  };
  try {
    if (reportError) reportError(error);
    else if (process && process.nextTick) process.nextTick(rethrow);
    else if (setTimeout) setTimeout(rethrow, 0);
    else return logError(error);
    return true;
  } catch {
    return false;
  }
}
