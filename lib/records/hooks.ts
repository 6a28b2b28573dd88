// The two methods by which a target takes part in a dispatch.
import { libraryKey } from '../host/symbols';

/**
 * Names the method `[getTheParent](event)`, which returns a target's parent, or nothing for a root.
 * It replaces the link that `setParent` stores.
 */
export const getTheParent: unique symbol = /* @__PURE__ */ libraryKey('getTheParent') as never;

/**
 * Names the method `[defaultAction](event)`, which may return a function. The nearest target that
 * returns one has it run after the dispatch, unless the event was canceled.
 */
export const defaultAction: unique symbol = /* @__PURE__ */ libraryKey('defaultAction') as never;

/**
 * A target, which may have either method.
 * @internal
 */
export interface Hooked {
  readonly [getTheParent]?: unknown;
  readonly [defaultAction]?: unknown;
}
