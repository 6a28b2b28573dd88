// Compat's targets dispatch plain objects, and report their listeners' errors in their own way. They say how under this
// key, so that a helper can do as they do without importing compat, which may be in another copy of the library.
import { libraryKey } from '../host/symbols';
import type { DispatchHook, Reporter, Run } from './types';

export const dialectKey: unique symbol = /* @__PURE__ */ libraryKey('dialect') as never;

/** The targets of 1.0.0 have only the last two members, and the helpers of 1.0.0 call those on every later target. */
export interface Dialect {
  /** What `addEventListener` gives each listener. */
  readonly report?: Reporter;
  /** That of the copy whose dispatch `dispatchEvent` calls. */
  readonly dispatchHook?: DispatchHook;
  /** The event that `dispatchEvent(value)` would dispatch. */
  toEvent(value: unknown): object;
  /** What `addEventListener` stores in place of `run`. 1.0.0 has no `report`, and catches errors in a wrapper. */
  guard(run: Run): Run;
}

export function dialectOf(target: object): Dialect | undefined {
  return (target as { [dialectKey]?: Dialect })[dialectKey];
}
