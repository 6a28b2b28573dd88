// Where the errors that listeners throw go.
import { reportToHost } from '../host/report';
import type { EventRecord } from '../records/types';
import { requireFunction } from '../webidl/conversions';

/** Gets the first look at an error. Returns the errors that are left for somebody else to show. */
type ErrorFilter = (error: unknown, event: object) => unknown[];

let filter: ErrorFilter = (error) => [error];

/** Set while a handler runs. Errors then bypass all handlers, so that none can loop. */
let busy = false;

/** https://html.spec.whatwg.org/#report-an-exception */
export function reportException(error: unknown, event: object, eventRecord: EventRecord): void {
  for (const left of filter(error, event)) {
    // On a host with no timers and no output, the error waits for the finished dispatch to throw it.
    if (!reportToHost(left)) (eventRecord.errors ||= []).push(left);
  }
}

/** A handler that throws loses neither the error that it was given nor its own. */
export function toErrorFilter(handler: ((error: unknown, event: never) => void) | undefined): ErrorFilter {
  if (handler !== undefined) requireFunction(handler, 'handler');
  return (error, event) => {
    if (!handler || busy) return [error];
    busy = true;
    try {
      handler(error, event as never);
      return [];
    } catch (handlerError) {
      return handlerError === error ? [error] : [error, handlerError];
    } finally {
      busy = false;
    }
  };
}

export function setErrorFilter(value: ErrorFilter): void {
  filter = value;
}
