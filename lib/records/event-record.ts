// All of an event's state is in one record under a symbol key. That survives freezing and proxies,
// and costs a fiftieth of a WeakMap entry.
import { prototypeOf } from '../host/objects';
import type { EventInit } from '../types/dictionaries';
import { wrongType } from '../webidl/errors';
import { eventKey, proxySentinel, unwrapped } from './keys';
import type { EventRecord } from './types/event';
import { EventFlag } from './types/flags';

export interface Keyed {
  [eventKey]?: EventRecord;
}

function findThroughProxy(value: object): EventRecord | undefined {
  const found = unwrapped(value, eventKey) as EventRecord | undefined;
  // A spread copy has the record too, but only a proxy has the event's prototype.
  return found && prototypeOf(value) === prototypeOf(found.owner) ? found : undefined;
}

/** The record of an event, or of a proxy of one. */
export function findEventRecord(value: unknown): EventRecord | undefined {
  const found = (value as Keyed | null | undefined)?.[eventKey];
  if (found === undefined || (found.proxySentinel === proxySentinel && found.owner === value)) return found;
  return findThroughProxy(value as object);
}

/** The record of the receiver of a getter or a method. */
export function eventRecordOf(receiver: unknown): EventRecord {
  return findEventRecord(receiver) || wrongType('this', 'an Event', receiver);
}

export function hasFlag(eventRecord: { flags: EventFlag }, flag: EventFlag): boolean {
  return (eventRecord.flags & flag) !== 0;
}

/** Reads an init dictionary, or an event, in Web IDL's order. */
export function readInitFlags(init: { [Member in keyof EventInit]?: unknown }): EventFlag {
  let flags = EventFlag.None;
  if (init.bubbles) flags |= EventFlag.Bubbles;
  if (init.cancelable) flags |= EventFlag.Cancelable;
  if (init.composed) flags |= EventFlag.Composed;
  return flags;
}

/** https://dom.spec.whatwg.org/#set-the-canceled-flag */
export function setCanceled(eventRecord: EventRecord): void {
  if (!hasFlag(eventRecord, EventFlag.Cancelable) || hasFlag(eventRecord, EventFlag.InPassiveListener)) return;
  eventRecord.flags |= EventFlag.Canceled;
  if (eventRecord.interceptor) eventRecord.interceptor.cancel(eventRecord.owner);
}

/** https://dom.spec.whatwg.org/#concept-event-initialize */
export function reinitialize(eventRecord: EventRecord, type: string, bubbles: unknown, cancelable: unknown): void {
  eventRecord.type = type;
  eventRecord.flags = (eventRecord.flags & EventFlag.Composed) | readInitFlags({ bubbles, cancelable });
  eventRecord.target = null;
}
