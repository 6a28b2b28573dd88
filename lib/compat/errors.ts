// Listener errors, as event-target-shim treats them: shown, but never fatal.
import { attempt, works } from '../host/attempt';
import { globals, readGlobal } from '../host/globals';
import { defineHidden } from '../host/objects';
import { logError } from '../host/report';
import { type ErrorCallback, offerError, reportException } from '../listeners/errors';
import type { UnreportedErrors } from '../records/types/target';
import { requireFunction } from '../webidl/conversions';
import { isShimEvent } from './wrapped-event';

interface PageGlobals {
  dispatchEvent?: (event: object) => boolean;
  ErrorEvent?: new (type: string, init: object) => object;
}

let errorHandler: ErrorCallback | undefined;

/**
 * Sends what the listeners and handlers that were added through compat throw to `handler`, unless an error boundary or
 * `dispatchAndWait` takes it. `undefined` restores the default.
 */
export function setErrorHandler(handler: setErrorHandler.ErrorHandler | undefined): void {
  if (handler !== undefined) requireFunction(handler, 'handler');
  errorHandler = handler && ((error) => handler(error as Error));
}

export declare namespace setErrorHandler {
  type ErrorHandler = (error: Error) => void;
}

/** event-target-shim's handlers expect an Error. Any other value becomes the cause of one. */
function toError(thrown: unknown): Error {
  if (attempt(() => thrown instanceof Error)) return thrown as Error;
  const error = new Error(attempt(() => String(thrown)) ?? 'A listener threw a value that has no text');
  defineHidden(error, 'cause', thrown);
  return error;
}

/** Tells the page's or the process's own error listeners, if there are any. */
function announce(error: Error): void {
  const page = globals as PageGlobals;
  const init = { error, message: error.message };
  if (readGlobal('document') && works(() => page.dispatchEvent!(new page.ErrorEvent!('error', init)))) return;
  readGlobal('process')?.emit?.('uncaughtException', error);
}

/**
 * The `Reporter` of compat's listeners.
 * @internal
 */
export function report(thrown: unknown, event: object, eventRecord: UnreportedErrors): void {
  for (const error of offerError(errorHandler, toError(thrown), event)) {
    // On a host that has no output, the core has to deal with it.
    if (!logError(error)) {
      reportException(error, event, eventRecord);
      continue;
    }
    // Version 6 also announces errors. Version 5 does not, and a program written for it may exit
    // when it hears of one. Only version 6 has an Event class, so that tells the two apart.
    if (!isShimEvent(event)) continue;
    try {
      announce(toError(error));
    } catch (listenerError) {
      // A listener of the process has thrown, which must not stop this dispatch.
      reportException(listenerError, event, eventRecord);
    }
  }
}
