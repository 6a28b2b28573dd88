// A foreign event is one of the host, of another realm or of another version of the library. To go through our
// dispatch it needs a record, an interceptor that keeps the two in step, and an overlay that shows the record.
import { attach } from '../host/symbols';
import { createEventRecord } from '../records/event-layout';
import { hasFlag, readInitFlags } from '../records/event-record';
import { eventKey } from '../records/keys';
import { EventFlag, type EventRecord } from '../records/types';
import { inFlightError } from '../webidl/errors';
import { HostEventInterceptor } from './interceptor';
import { hostMembersOf, overlay } from './overlay';
import type { RealEvent } from './real-event';

/** For an event that is not extensible this throws, before anything has changed. */
export function attachForeignRecord(event: object, hostMembers: object): EventRecord {
  const eventRecord = createEventRecord(event, '', EventFlag.None, 0);
  attach(event, eventKey, eventRecord);
  eventRecord.foreign = new HostEventInterceptor(event as RealEvent, eventRecord, hostMembers);
  eventRecord.interceptor = eventRecord.foreign;
  return eventRecord;
}

function attachRecordAndOverlay(event: RealEvent, ourMembers: object): EventRecord {
  const hostMembers = hostMembersOf(event);
  // The record has to come first: V8 gives an object a shape of its own if it gains a property after a new prototype.
  const eventRecord = attachForeignRecord(event, hostMembers);
  overlay(event, hostMembers, ourMembers);
  return eventRecord;
}

/**
 * Gives a foreign event a record, or brings the one that it has up to date.
 * @param ourMembers `Event.prototype`.
 */
export function adopt(event: RealEvent, existing: EventRecord | undefined, ourMembers: object): EventRecord {
  if (event.eventPhase || (existing && hasFlag(existing, EventFlag.Dispatch))) throw inFlightError();
  const eventRecord = existing || attachRecordAndOverlay(event, ourMembers);
  eventRecord.type = event.type;
  eventRecord.flags = readInitFlags(event);
  return eventRecord;
}
