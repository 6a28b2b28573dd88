// Where the errors of listeners go, if no boundary takes them.
import { logError, showAsUncaught } from '../host/report';
import type { UnreportedErrors } from '../records/types/target';
import { requireFunction } from '../webidl/conversions';
import { isBusy, whileBusy } from './busy';

/** A program's error handler, be it the main entry's or compat's, as it is called here. */
export type ErrorCallback = (error: unknown, event: object) => void;

let errorHandler: ErrorCallback | undefined;

/** While a handler runs, errors bypass all handlers, so that one that dispatches cannot loop. */
const allHandlers = {};

export function replaceErrorHandler(handler: ErrorCallback | undefined): void {
  if (handler !== undefined) requireFunction(handler, 'handler');
  errorHandler = handler;
}

/** Offers `error` to `handler`. Returns the errors that still have to be shown, the handler's own included. */
export function offerError(handler: ErrorCallback | undefined, error: unknown, event: object): unknown[] {
  if (!handler || isBusy(allHandlers)) return [error];
  try {
    whileBusy(allHandlers, () => handler(error, event));
    return [];
  } catch (handlerError) {
    return handlerError === error ? [error] : [error, handlerError];
  }
}

/** Stands for the host's own way of reporting, which may run a program's listeners too. */
const host = {};

/**
 * Shows `error` as the host shows an uncaught exception, or failing that logs it. Returns false if neither can be done.
 * As in a browser, an error that comes of reporting another is only logged, since reporting it could loop.
 */
export function reportToHost(error: unknown): boolean {
  return (!isBusy(host) && whileBusy(host, () => showAsUncaught(error))) || logError(error);
}

/** https://html.spec.whatwg.org/#report-an-exception */
export function reportException(error: unknown, event: object, eventRecord: UnreportedErrors): void {
  for (const unhandled of offerError(errorHandler, error, event)) {
    if (reportToHost(unhandled)) continue;
    // The host has neither timers nor output, so the dispatch throws the error once it is over.
    eventRecord.unreportedErrors ||= [];
    eventRecord.unreportedErrors.push(unhandled);
  }
}

/** Throws one error as it is, and several as an array. */
export function throwAll(errors: unknown[]): never {
  throw errors.length > 1 ? errors : errors[0];
}

/** Throws the errors that the host could not show. */
export function throwUnreported(eventRecord: UnreportedErrors): void {
  const errors = eventRecord.unreportedErrors;
  if (errors === null) return;
  eventRecord.unreportedErrors = null;
  throwAll(errors);
}
