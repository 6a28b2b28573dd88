// Taking an `event` argument, whoever made the event.
import { adopt } from '../foreign/adopt';
import { type RealEvent, isRealEvent } from '../foreign/real-event';
import { findEventRecord } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import { wrongType } from '../webidl/errors';
import { Event } from './event';

export function notAnEvent(value: unknown): never {
  const isObject = typeof value === 'object' && value !== null;
  const advice = isObject ? 'for plain objects, use event-target-tree/compat' : 'make one with new Event(type)';
  wrongType('event', `an Event; ${advice}`, value);
}

export function toEventRecord(event: unknown): EventRecord {
  const eventRecord = findEventRecord(event);
  if (eventRecord !== undefined && eventRecord.foreign === null) return eventRecord;
  // An event that has a record was found to be a real one when it got that.
  if (eventRecord === undefined && !isRealEvent(event)) notAnEvent(event);
  return adopt(event as RealEvent, eventRecord, Event.prototype);
}

/** What listeners are given: the event itself, unless it is the host's and could not be overlaid. */
export function eventForListeners(event: object, { foreign }: EventRecord): object {
  return foreign?.standIn || event;
}
