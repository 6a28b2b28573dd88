import { attempt } from './attempt';
import { defineHidden } from './objects';
import { sharedKey } from './symbols';

/** Such as `Symbol.iterator`, which may be a polyfill's. Undefined on an engine that lacks it. */
export function wellKnownSymbol(name: string): symbol | undefined {
  return attempt(() =>
    typeof Symbol === 'function' ? (Symbol as unknown as Record<string, symbol>)[name] : undefined,
  );
}

/**
 * Defines a method under a well-known symbol, such as `Symbol.dispose`. Where the engine lacks that symbol, it uses each
 * key that compiled code looks for instead: Babel's "@@name", and the registered symbol of esbuild and others.
 */
export function defineWellKnown(object: object, name: string, method: unknown): void {
  const symbol = wellKnownSymbol(name);
  // Assigning takes a fraction of the time of defining, and `on` does it in every call.
  const members = object as Record<PropertyKey, unknown>;
  if (symbol) members[symbol] = method;
  else for (const key of [`@@${name}`, sharedKey(`Symbol.${name}`)]) defineHidden(object, key, method);
}
