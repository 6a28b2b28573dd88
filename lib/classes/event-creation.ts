// https://dom.spec.whatwg.org/#inner-event-creation-steps
import { attach, ownDescriptor } from '../host/builtins';
import { createEventRecord } from '../records/event-layout';
import { eventRecordOf } from '../records/event-record';
import { eventKey } from '../records/keys';
import { EventFlag, type EventRecord } from '../records/types';

// Each field of a descriptor takes time to read, so this one has only those that it needs.
export const isTrusted: PropertyDescriptor = {
  // Taken from an object literal so that the getter has Web IDL's name, "get isTrusted".
  get: ownDescriptor(
    {
      get isTrusted(): boolean {
        return !!(eventRecordOf(this).flags & EventFlag.Trusted);
      },
    },
    'isTrusted',
  )!.get,
  enumerable: true,
};

let ownsIsTrusted = true;

/** Sets whether each new event gets an `isTrusted` of its own. */
export function setOwnsIsTrusted(value: boolean): void {
  ownsIsTrusted = value;
}

/** Makes `event` an event. */
export function initializeEvent(event: object, type: string, flags: EventFlag, timeStamp: number): EventRecord {
  // Bound to a name first: webpack 5's minifier makes a syntax error of the nested call.
  const eventRecord = createEventRecord(event, type, flags, timeStamp);
  attach(event, eventKey, eventRecord);
  if (ownsIsTrusted) Object.defineProperty(event, 'isTrusted', isTrusted);
  return eventRecord;
}
