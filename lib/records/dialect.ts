// Whatever holds our three methods also holds a dialect, which tells the helpers what they must know about those methods.
// A helper cannot import that knowledge, since the methods may be compat's, or come from another copy of the library.
import { privateKey } from '../host/private-key';
import type { DispatchWrapper } from './types/event';
import type { Reporter } from './types/target';

export const dialectKey: unique symbol = /* @__PURE__ */ privateKey('dialect') as never;

/** Each copy of the library has one. It lets a helper follow an event that an overridden `dispatchEvent` makes itself. */
export interface DispatchHook {
  current: DispatchWrapper | null;
}

export interface Dialect {
  /** What `addEventListener` gives each listener. */
  readonly report: Reporter | undefined;
  /** That of the copy whose dispatch `dispatchEvent` calls. */
  readonly dispatchHook: DispatchHook;
}

export function dialectOf(target: object): Dialect | undefined {
  return (target as { [dialectKey]?: Dialect })[dialectKey];
}
