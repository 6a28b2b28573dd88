// https://dom.spec.whatwg.org/#inner-event-creation-steps
import { ownDescriptor } from '../host/reflection';
import { attach, hasSymbols } from '../host/symbols';
import { createEventRecord } from './event-layout';
import { type Keyed, eventRecordOf, hasFlag } from './event-record';
import { eventKey, unwrapped } from './keys';
import type { EventRecord } from './types/event';
import { EventFlag } from './types/flags';

/** A getter that is written in an object literal has the name that Web IDL asks for, "get isTrusted". */
const isTrustedHolder = {
  get isTrusted(): boolean {
    // When a test fails, jest copies its values, this getter and the record included, and then reads the copy. So any
    // object that has a record is accepted here, though the other getters would refuse it.
    const eventRecord = (unwrapped(this, eventKey) as EventRecord | undefined) || eventRecordOf(this);
    return hasFlag(eventRecord, EventFlag.Trusted);
  },
};

/** Each field of a descriptor takes time to read for each new event, so this one has only those that it needs. */
export const isTrustedDescriptor: PropertyDescriptor = {
  get: ownDescriptor(isTrustedHolder, 'isTrusted')!.get,
  enumerable: true,
};

let ownsIsTrusted = true;

/** Sets whether each new event gets an `isTrusted` of its own. */
export function setOwnsIsTrusted(value: boolean): void {
  ownsIsTrusted = value;
}

/** Makes `event` an event, and returns its record. */
export function initializeEvent(event: object, type: string, flags: EventFlag, timeStamp: number): EventRecord {
  const eventRecord = createEventRecord(event, type, flags, timeStamp);
  // `attach` would do the same, but V8 is quick only at a store that always sees one key. Input events gain a tenth.
  if (hasSymbols) (event as Keyed)[eventKey] = eventRecord;
  else attach(event, eventKey, eventRecord);
  if (ownsIsTrusted) Object.defineProperty(event, 'isTrusted', isTrustedDescriptor);
  return eventRecord;
}
