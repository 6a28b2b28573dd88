// A foreign event is one of the host, of another realm or of another version of the library. To go through our
// dispatch it needs a record, an interceptor that keeps the two in step, and an overlay that shows the record.
import { WeakTable } from '../host/collections';
import { defineHidden, hasOwn, prototypeOf } from '../host/objects';
import { createEventRecord } from '../records/event-layout';
import { hasFlag, readInitFlags } from '../records/event-record';
import { eventKey } from '../records/keys';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import { inFlightError, wrongType } from '../webidl/errors';
import { overlayClass } from './class-overlay';
import { type HostView, createView, viewOfPrototype } from './host-view';
import { HostEventInterceptor } from './interceptor';
import { hostMembersOf, needsStandIn, overlay } from './overlay';
import { attachStore, findStore, hasFixedState, hasOwnState, moveOwnFields } from './own-fields';
import type { RealEvent } from './real-event';

export function createForeignRecord(event: object, host: HostView): EventRecord {
  const eventRecord = createEventRecord(event, '', EventFlag.None, 0);
  eventRecord.foreign = new HostEventInterceptor(event as RealEvent, eventRecord, host);
  eventRecord.interceptor = eventRecord.foreign;
  return eventRecord;
}

function attachRecord(event: RealEvent, host: HostView): EventRecord {
  const eventRecord = createForeignRecord(event, host);
  // The record is hidden, so that test runners print and compare the event as they did before.
  defineHidden(event, eventKey, eventRecord);
  return eventRecord;
}

/** The prototypes whose events are overlaid one by one. */
const plainPrototypes = /* @__PURE__ */ new WeakTable<object, true>();

function attachRecordAndOverlay(event: RealEvent, ourMembers: object): EventRecord {
  const prototype = prototypeOf(event)!;
  if (!plainPrototypes.get(prototype) && !hasOwn(event, 'eventPhase')) {
    const view = overlayClass(prototype, ourMembers);
    if (view) return attachRecord(event, view);
    plainPrototypes.set(prototype, true);
  }

  const hostMembers = hasOwnState(event) && !needsStandIn(event) ? attachStore(event) : hostMembersOf(event);
  const host = hostMembers === prototype ? viewOfPrototype(hostMembers) : createView(hostMembers);
  // The record has to come first: V8 gives an object a shape of its own if it gains a property after a new prototype.
  const eventRecord = attachRecord(event, host);
  overlay(event, hostMembers, ourMembers);
  return eventRecord;
}

/** Whether the event has members of its own that would hide our overlay for good. */
export function resistsOverlay(event: object): boolean {
  return hasFixedState(event) && !needsStandIn(event);
}

function refuse(event: object, fault: string): never {
  wrongType(
    'event',
    'an Event that can describe our tree; dispatch a new one of ours, or use /compat',
    event,
    `one ${fault}`,
  );
}

/**
 * Gives a foreign event a record, or brings the one that it has up to date.
 * @param ourMembers `Event.prototype`.
 */
export function adopt(event: RealEvent, existing: EventRecord | undefined, ourMembers: object): EventRecord {
  if (existing && hasFlag(existing, EventFlag.Dispatch)) throw inFlightError();
  if (event.eventPhase) {
    if (event.currentTarget) throw inFlightError();
    refuse(event, 'that has a phase outside a dispatch');
  }
  if (!existing && !Object.isExtensible(event)) refuse(event, 'that is frozen, or not extensible');
  if (resistsOverlay(event)) refuse(event, 'whose members another library has fixed');

  const eventRecord = existing || attachRecordAndOverlay(event, ourMembers);
  const store = findStore(event);
  if (store) {
    moveOwnFields(event, store);
    overlay(event, store, ourMembers);
  }
  eventRecord.type = event.type;
  eventRecord.flags = readInitFlags(event);
  return eventRecord;
}
