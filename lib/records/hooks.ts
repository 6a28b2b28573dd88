// The methods by which a target takes part in a dispatch.
import { sharedKey } from '../host/symbols';

/**
 * The key of a method that returns a target's parent, for a class that keeps track of its parent itself.
 * `[getTheParent](event)` returns nothing for a root. It is used in place of the link that `setParent` stores.
 *
 * Return the parent in the tree, never the assigned slot, although the standard's algorithm of this name does.
 * Otherwise events would stop at the slot's shadow root, or show its host as their target. To send events through a
 * slot, call `assignSlot`. This method may do that itself.
 * @example
 * ```ts
 * import { Event, EventTarget, getTheParent } from 'event-target-tree';
 *
 * class Folder extends EventTarget {
 *   constructor(readonly parent?: Folder) {
 *     super();
 *   }
 *   [getTheParent]() {
 *     return this.parent;
 *   }
 * }
 * const home = new Folder(), music = new Folder(home);
 * home.addEventListener('change', (event) => console.log(event.target === music));
 * music.dispatchEvent(new Event('change', { bubbles: true })); // → true
 * ```
 */
export const getTheParent: unique symbol = /* @__PURE__ */ sharedKey('event-target-tree.getTheParent') as never;

/**
 * The key of a method that gives a target a default action, as a link has for a click. `[defaultAction](event)` returns
 * a function or nothing. The function of the nearest target runs after the dispatch, unless the event was canceled.
 *
 * It may return `{ run, undo }` instead. `run` is the action, and `undo` is called in its place if the event was
 * canceled. The method itself can then change state before the listeners run, as a checkbox does.
 * @example
 * ```ts
 * import { Event, EventTarget, defaultAction } from 'event-target-tree';
 *
 * class Link extends EventTarget {
 *   [defaultAction](event: Event) {
 *     return event.type === 'click' ? () => console.log('followed') : undefined;
 *   }
 * }
 * new Link().dispatchEvent(new Event('click', { cancelable: true })); // → followed
 * ```
 */
export const defaultAction: unique symbol = /* @__PURE__ */ sharedKey('event-target-tree.defaultAction') as never;

/**
 * The key of a method that makes a target an error boundary. When a listener or a default action throws, or the promise
 * that it returned rejects, the error goes to `[onListenerError](error, event, target)` of the listener's own target,
 * or of the nearest ancestor that has the method. Under `dispatchAndWait` it goes to the caller instead. The search
 * leads through slots and out of shadow trees, even if the event's own path does not. What the method throws goes on to
 * the next such target, and at last to the error handler.
 *
 * `target` is the event's target as the boundary's own listeners would see it. Use it in place of `event.target`, which
 * may be null by the time that a promise rejects.
 * @example
 * ```ts
 * import { Event, EventTarget, onListenerError, setParent } from 'event-target-tree';
 *
 * class Plugin extends EventTarget {
 *   [onListenerError](error: unknown, event: Event, target: EventTarget) {
 *     console.log(event.type, target === task, String(error));
 *   }
 * }
 * const task = new EventTarget();
 * setParent(task, new Plugin());
 * task.addEventListener('run', () => Promise.reject(new Error('no disk')));
 * task.dispatchEvent(new Event('run')); // → run true Error: no disk
 * ```
 */
export const onListenerError: unique symbol = /* @__PURE__ */ sharedKey('event-target-tree.onListenerError') as never;

/**
 * A target, which may have any of the methods.
 * @internal
 */
export interface Hooked {
  readonly [getTheParent]?: unknown;
  readonly [defaultAction]?: unknown;
  readonly [onListenerError]?: unknown;
}
