import { dispatch } from '../dispatch/dispatch';
import { isTrustedDescriptor, setOwnsIsTrusted } from '../records/event-creation';
import { findEventRecord } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { EventFlag } from '../records/types';
import type { Knowing } from '../types/event-maps';
import { wrongType } from '../webidl/errors';
import { Event } from './event';
import type { EventTarget } from './event-target';

/** For engines: `target.dispatchEvent(event)`, with `isTrusted` true. Only a host can trust its own events. */
export function dispatchTrustedEvent<E extends Known & Event, Known = Event>(
  target: EventTarget & Knowing<string, Known>,
  event: E,
): boolean {
  const targetRecord = targetRecordOf(target, 'target');
  const eventRecord = findEventRecord(event);
  if (!eventRecord || eventRecord.foreign) wrongType('event', 'an Event of event-target-tree', event);
  return dispatch(target, targetRecord, event, eventRecord, EventFlag.Trusted);
}

/**
 * With false, new events inherit `isTrusted` instead of owning it. That departs from the standard, as
 * Node and Deno do, and more than halves the cost of making an event.
 */
export function setUnforgeableIsTrusted(unforgeable: boolean): void {
  if (typeof unforgeable !== 'boolean') wrongType('unforgeable', 'a boolean', unforgeable);
  // The getter is never taken off the prototype again: the events made meanwhile depend on it.
  if (!unforgeable) Object.defineProperty(Event.prototype, 'isTrusted', isTrustedDescriptor);
  setOwnsIsTrusted(unforgeable);
}
