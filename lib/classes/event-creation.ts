// https://dom.spec.whatwg.org/#inner-event-creation-steps
import { attach, ownDescriptor } from '../host/builtins';
import { createEventRecord } from '../records/event-layout';
import { eventRecordOf } from '../records/event-record';
import { eventKey, unwrapped } from '../records/keys';
import { EventFlag, type EventRecord } from '../records/types';

// Each field of a descriptor takes time to read, so this one has only those that it needs.
export const isTrusted: PropertyDescriptor = {
  // Taken from an object literal so that the getter has Web IDL's name, "get isTrusted".
  get: ownDescriptor(
    {
      get isTrusted(): boolean {
        // An own record will do. jest copies a failed test's values, this getter with them, and then serializes the copy.
        return !!(
          ((unwrapped(this, eventKey) as EventRecord | undefined) || eventRecordOf(this)).flags & EventFlag.Trusted
        );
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
