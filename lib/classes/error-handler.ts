import { type ErrorCallback, replaceErrorHandler } from '../listeners/errors';
import type { Event } from './event';

/** The callback of `setErrorHandler`. It gets what a listener threw, and the event that was being dispatched. */
export type ErrorHandler = (error: unknown, event: Event) => void;

/**
 * Sends what listeners throw to `handler` instead of reporting it as uncaught. It is called before the next listener
 * runs. `undefined` restores the default. `dispatchAndWait` and `[onListenerError]` methods come first, and compat's
 * listeners have a handler of their own. If a program has two copies of the library, the copy that runs the dispatch
 * uses its own handler.
 * @example
 * ```ts
 * import { Event, EventTarget, setErrorHandler } from 'event-target-tree';
 *
 * setErrorHandler((error, event) => console.log(event.type, String(error)));
 *
 * const target = new EventTarget();
 * target.addEventListener('save', () => {
 *   throw new Error('disk full');
 * });
 * target.dispatchEvent(new Event('save')); // → save Error: disk full
 * ```
 */
export function setErrorHandler(handler: ErrorHandler | undefined): void {
  replaceErrorHandler(handler as ErrorCallback | undefined);
}
