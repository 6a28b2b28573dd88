// Listener errors, as event-target-shim treats them: shown, but never fatal.
import { globals } from '../host/globals';
import { logError } from '../host/report';
import { call } from '../listeners/call';
import { toErrorFilter } from '../listeners/errors';
import type { Run } from '../records/types';
import { requireFunction } from '../webidl/conversions';
import { isShimEvent } from './wrapped-event';

let filter = toErrorFilter(undefined);

/** Sends what the listeners of compat targets throw to `handler`. `undefined` restores the default. */
export function setErrorHandler(handler: setErrorHandler.ErrorHandler | undefined): void {
  if (handler !== undefined) requireFunction(handler, 'handler');
  filter = toErrorFilter(handler && ((error) => handler(error as Error)));
}

export declare namespace setErrorHandler {
  type ErrorHandler = (error: Error) => void;
}

function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  let message = 'A listener threw a value that has no text';
  try {
    message = String(thrown);
  } catch {
    // The value is still there, as the cause.
  }
  return Object.defineProperty(new Error(message), 'cause', { value: thrown, writable: true, configurable: true });
}

/** Tells the page's or the process's own error listeners, if there are any. */
function announce(error: Error): void {
  const { dispatchEvent, document, ErrorEvent, process } = globals;
  if (document && typeof dispatchEvent === 'function' && typeof ErrorEvent === 'function') {
    dispatchEvent(
      new (ErrorEvent as new (type: string, init: object) => object)('error', { error, message: error.message }),
    );
  } else if (process && process.emit) {
    process.emit('uncaughtException', error);
  }
}

/** @internal */
export function guard(run: Run): Run {
  return function (event) {
    try {
      call.call(run, this, event);
    } catch (thrown) {
      for (const error of filter(toError(thrown), event)) {
        // With no output at all, the core's last resort applies.
        if (!logError(error)) throw error;
        // Version 6 also announces errors. Version 5 does not, and a program written for it may exit
        // when it hears of one. Only version 6 has an Event class, so that tells the two apart.
        if (isShimEvent(event)) announce(toError(error));
      }
    }
  };
}
