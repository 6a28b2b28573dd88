// Compat's targets dispatch plain objects, and report their listeners' errors in their own way. They say how under this
// key, so that a helper can do as they do without importing compat, which may be in another copy of the library.
import { libraryKey } from '../host/symbols';
import type { Run } from './types';

export const dialectKey: unique symbol = /* @__PURE__ */ libraryKey('dialect') as never;

export interface Dialect {
  /** The event that `dispatchEvent(value)` would dispatch. */
  toEvent(value: unknown): object;
  /** Wraps a listener as `addEventListener` would. */
  guard(run: Run): Run;
}

export function dialectOf(target: object): Dialect | undefined {
  return (target as { [dialectKey]?: Dialect })[dialectKey];
}
