import { sharedKey } from './builtins';
import { defineHidden } from './objects';

/**
 * Defines a method under a well-known symbol, or where the engine lacks that, under each key that compiled
 * code looks for instead: Babel's "@@name", and the registered symbol of esbuild and others.
 */
export function defineWellKnown(object: object, name: string, method: unknown): void {
  const key = typeof Symbol === 'function' && (Symbol as unknown as Record<string, symbol | undefined>)[name];
  for (const each of key ? [key] : [`@@${name}`, sharedKey(`Symbol.${name}`)]) defineHidden(object, each, method);
}
