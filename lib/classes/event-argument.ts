// Taking an `event` argument, whoever made the event.
import { adopt } from '../foreign/adopt';
import { isRealEvent } from '../foreign/real-event';
import { findEventRecord } from '../records/event-record';
import type { EventRecord } from '../records/types';
import { wrongType } from '../webidl/errors';
import { Event } from './event';

function notAnEvent(value: unknown): never {
  if (typeof value === 'string') wrongType('event', `an Event, such as new Event('${value}')`, value);
  if (typeof value === 'function') wrongType('event', 'an Event, not its class: make one with new', value);
  const isPlainObject = typeof value === 'object' && value !== null;
  wrongType('event', isPlainObject ? 'an Event; for plain objects, use event-target-tree/compat' : 'an Event', value);
}

export function toEventRecord(event: unknown): EventRecord {
  const eventRecord = findEventRecord(event);
  if (eventRecord !== undefined && eventRecord.foreign === null) return eventRecord;
  return isRealEvent(event) ? adopt(event, eventRecord, Event.prototype) : notAnEvent(event);
}

/** What listeners are given: the event itself, unless it is the host's and could not be overlaid. */
export function eventForListeners(event: object, { foreign }: EventRecord): object {
  return foreign !== null && foreign.standIn ? foreign.standIn : event;
}
