// loggable.ts for Duktape, whose console prints an Error as "{}".
import { globals } from './globals';

export function toLoggable(error: unknown): unknown {
  return globals.Duktape && error instanceof Error ? error.stack || String(error) : error;
}
