import { replaceErrorHandler } from '../listeners/errors';
import type { Event } from './event';

export type ErrorHandler = (error: unknown, event: Event) => void;

/**
 * Sends what listeners throw to `handler`, before the next listener runs, instead of to the host.
 * `undefined` restores the default.
 */
export function setErrorHandler(handler: ErrorHandler | undefined): void {
  replaceErrorHandler(handler as ((error: unknown, event: object) => void) | undefined);
}
