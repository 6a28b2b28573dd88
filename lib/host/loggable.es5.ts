// loggable.ts for Duktape, whose console prints an Error as "{}".
import { readGlobal } from './globals';

export function toLoggable(error: unknown): unknown {
  return readGlobal('Duktape') && error instanceof Error ? error.stack || String(error) : error;
}
