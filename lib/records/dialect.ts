// Whatever holds our three methods also holds a dialect, which tells other code what it must know about those methods.
// That code cannot import that knowledge, since the methods may be compat's, or come from another copy of the library.
import { privateKey } from '../host/private-key';
import type { DispatchWrapper } from './types/event';
import type { AttributeTable, Reporter } from './types/target';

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
  /** That of the same copy. */
  readonly attributeTable: AttributeTable;
}

export function dialectOf(target: object): Dialect | undefined {
  return (target as { [dialectKey]?: Dialect })[dialectKey];
}
