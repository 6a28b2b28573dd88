// Whatever holds our three methods also holds a dialect, which tells other code what it must know about those methods.
// That code cannot import that knowledge, since the methods may be compat's, or come from another copy of the library.
import { privateKey } from '../host/private-key';
import type { DispatchWrapper } from './types/event';
import type { FirstFieldCheck, Reporter } from './types/target';

export const dialectKey: unique symbol = /* @__PURE__ */ privateKey('dialect') as never;

/** Each copy of the library has one. It lets a helper follow an event that an overridden `dispatchEvent` makes itself. */
export interface DispatchHook {
  current: DispatchWrapper | null;
}

/** `dispatchAndWait` and `trace` set this for the length of one call of `dispatchEvent`. */
export const dispatchHook: DispatchHook = { current: null };

export const firstFieldCheck: FirstFieldCheck = { run: null, registry: null };

export interface Dialect {
  /** What `addEventListener` gives each listener. */
  readonly report: Reporter | undefined;
  /** That of the copy whose dispatch `dispatchEvent` calls. */
  readonly dispatchHook: DispatchHook;
  /** That of the same copy. */
  readonly firstFieldCheck: FirstFieldCheck;
}

export function dialectOf(target: object): Dialect | undefined {
  return (target as { [dialectKey]?: Dialect })[dialectKey];
}

/** The shared objects are behind getters, so that freezing a class deeply, as SES's `harden` does, leaves them alone. */
export function createDialect(report?: Reporter): Dialect {
  return {
    report,
    get dispatchHook() {
      return dispatchHook;
    },
    get firstFieldCheck() {
      return firstFieldCheck;
    },
  };
}
