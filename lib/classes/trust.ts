import { dispatch } from '../dispatch/dispatch';
import { isTrustedDescriptor, setOwnsIsTrusted } from '../records/event-creation';
import { findEventRecord } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { EventFlag } from '../records/types/flags';
import type { AcceptsOnly } from '../types/event-maps';
import { wrongType } from '../webidl/errors';
import { Event } from './event';
import type { EventTarget } from './event-target';

/**
 * Dispatches an event with `isTrusted` true, for an engine that passes on real input. It does not take the host's
 * events, which only the host can make trusted. That includes the events of a class from `defineEvent`, unless its base
 * is this library's `CustomEvent`.
 */
export function dispatchTrustedEvent<E extends Known & Event, Known = Event>(
  target: EventTarget & AcceptsOnly<string, Known>,
  event: E,
): boolean {
  const targetRecord = targetRecordOf(target, 'target');
  const eventRecord = findEventRecord(event);
  if (!eventRecord || eventRecord.foreign) wrongType('event', 'an Event of event-target-tree', event);
  return dispatch(target, targetRecord, event, eventRecord, EventFlag.Trusted);
}

/**
 * With `false`, makes events much cheaper to create: new events then inherit `isTrusted` instead of having it as an own
 * property. That departs from the standard, as Node and Deno do.
 */
export function setUnforgeableIsTrusted(unforgeable: boolean): void {
  if (typeof unforgeable !== 'boolean') wrongType('unforgeable', 'a boolean', unforgeable);
  // The getter is never taken off the prototype again: the events made meanwhile depend on it.
  if (!unforgeable) Object.defineProperty(Event.prototype, 'isTrusted', isTrustedDescriptor);
  setOwnsIsTrusted(unforgeable);
}
