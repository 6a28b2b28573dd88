// Where the errors that listeners throw go.
import { reportToHost } from '../host/report';
import type { Event } from './event';
import type { EventState } from './event-state';

type Reporter = (error: unknown, state: EventState, event: Event) => void;

/** On a host with no timers and no output, the error waits for the finished dispatch to throw it. */
export function reportByDefault(error: unknown, state: EventState): void {
  if (!reportToHost(error)) (state.errors ||= []).push(error);
}

/** https://html.spec.whatwg.org/#report-an-exception */
export let reportException: Reporter = reportByDefault;

export function setReporter(reporter: Reporter): void {
  reportException = reporter;
}
