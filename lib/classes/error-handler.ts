import { setErrorFilter, toErrorFilter } from '../listeners/errors';
import type { Event } from './event-and-target';

export type ErrorHandler = (error: unknown, event: Event) => void;

/**
 * Sends what listeners throw to `handler`, before the next listener runs, instead of to the host.
 * `undefined` restores the default.
 */
export function setErrorHandler(handler: ErrorHandler | undefined): void {
  setErrorFilter(toErrorFilter(handler));
}
