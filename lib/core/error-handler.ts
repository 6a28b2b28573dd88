import type { Event } from './event';
import { reportByDefault, setReporter } from './listener-errors';
import type { ErrorHandler } from './types';
import { requireFunction } from './webidl';

/** Gets the first look at an error. Returns the errors that are left for somebody else to show. */
type ErrorFilter = (error: unknown, event: Event) => unknown[];

/** Set while a handler runs. Errors then bypass all handlers, so that none can loop. */
let busy = false;

/** A handler that throws loses neither the error that it was given nor its own. */
export function toErrorFilter(handler: ErrorHandler | undefined): ErrorFilter {
  if (handler !== undefined) requireFunction(handler, 'handler');
  return (error, event) => {
    if (!handler || busy) return [error];
    busy = true;
    try {
      handler(error, event);
      return [];
    } catch (handlerError) {
      return handlerError === error ? [error] : [error, handlerError];
    } finally {
      busy = false;
    }
  };
}

/**
 * Sends what listeners throw to `handler`, before the next listener runs, instead of to the host.
 * `undefined` restores the default.
 */
export function setErrorHandler(handler: ErrorHandler | undefined): void {
  const filter = toErrorFilter(handler);
  setReporter((error, state, event) => filter(error, event).forEach((left) => reportByDefault(left, state)));
}
