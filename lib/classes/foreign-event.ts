// Events of the host, of another realm or of another version of the library.
import { attach, createStandIn, overlay } from '../host/builtins';
import { isObject } from '../host/objects';
import { createEventRecord } from '../records/event-layout';
import { readInitFlags } from '../records/event-record';
import { eventKey } from '../records/keys';
import { EventFlag, type EventRecord } from '../records/types';
import { inFlightError, wrongType } from '../webidl/errors';
import { type RealEvent, createForeignEscort } from './foreign-escort';
import { overlayMembers } from './foreign-overlay';

/** Real events inherit their methods, and their getters refuse impostors. */
export function isRealEvent(value: unknown): value is RealEvent {
  return (
    isObject(value) &&
    'stopImmediatePropagation' in Object(Object.getPrototypeOf(value)) &&
    (value as RealEvent).eventPhase >= 0
  );
}

/** Gives a foreign event a record. For an event that is not extensible this throws, before anything has changed. */
export function attachForeignRecord(event: object, host: object): EventRecord {
  const eventRecord = createEventRecord(event, '', EventFlag.None, 0);
  attach(event, eventKey, eventRecord);
  eventRecord.escort = eventRecord.foreign = createForeignEscort(event as RealEvent, eventRecord, host);
  return eventRecord;
}

/**
 * Brings the record of a foreign event up to date, or gives it one.
 * @param ours `Event.prototype`.
 */
export function adopt(event: unknown, eventRecord: EventRecord | undefined, ours: object): EventRecord {
  if (!isRealEvent(event)) wrongType('event', 'an Event; for plain objects, use event-target-tree/compat', event);
  if (event.eventPhase || (eventRecord && eventRecord.flags & EventFlag.Dispatch)) throw inFlightError();
  if (!eventRecord) {
    const standIn = createStandIn && createStandIn(event);
    // A stand-in needs the host's members apart from itself, since its own are about to be overlaid.
    const host = standIn ? createStandIn!(event) : Object.getPrototypeOf(event);
    // The record has to come first: V8 gives an object a shape of its own if it gains a property after a new prototype.
    eventRecord = attachForeignRecord(event, host);
    if (standIn) attach((eventRecord.standIn = standIn), eventKey, eventRecord);
    overlay(standIn || event, host, () => overlayMembers(host, ours));
  }
  eventRecord.type = event.type;
  eventRecord.flags = readInitFlags(event);
  return eventRecord;
}
