// All that an event knows is in one record under a symbol key. That survives freezing and proxies,
// and costs a fiftieth of a WeakMap entry.
import { wrongType } from '../webidl/errors';
import { eventKey, unwrapped, witness } from './keys';
import type { EventInit } from './options';
import { EventFlag, type EventRecord } from './types';

interface Keyed {
  readonly [eventKey]?: EventRecord;
}

function findThroughProxy(value: object): EventRecord | undefined {
  const found = unwrapped(value, eventKey) as EventRecord | undefined;
  // A proxy has its event's prototype. A spread copy does not.
  return found && Object.getPrototypeOf(value) === Object.getPrototypeOf(found.owner) ? found : undefined;
}

export function findEventRecord(value: unknown): EventRecord | undefined {
  const found = value == null ? undefined : (value as Keyed)[eventKey];
  return found === undefined || (found.witness === witness && found.owner === value)
    ? found
    : findThroughProxy(value as object);
}

/**
 * The record of the receiver of a getter or a method.
 */
export function eventRecordOf(receiver: unknown): EventRecord {
  return findEventRecord(receiver) || wrongType('this', 'an Event', receiver);
}

/**
 * Reads an init dictionary, or an event, in Web IDL's order.
 */
export function readInitFlags(init: { [Member in keyof EventInit]?: unknown }): EventFlag {
  return (
    (init.bubbles ? EventFlag.Bubbles : EventFlag.None) |
    (init.cancelable ? EventFlag.Cancelable : EventFlag.None) |
    (init.composed ? EventFlag.Composed : EventFlag.None)
  );
}

/** https://dom.spec.whatwg.org/#set-the-canceled-flag */
export function setCanceled(eventRecord: EventRecord): void {
  if ((eventRecord.flags & (EventFlag.Cancelable | EventFlag.InPassiveListener)) === EventFlag.Cancelable) {
    eventRecord.flags |= EventFlag.Canceled;
    if (eventRecord.escort) eventRecord.escort.cancel(eventRecord);
  }
}

/** https://dom.spec.whatwg.org/#concept-event-initialize. Returns false, having done nothing, during a dispatch. */
export function reinitialize(eventRecord: EventRecord, type: string, bubbles: unknown, cancelable: unknown): boolean {
  if (eventRecord.flags & EventFlag.Dispatch) return false;
  eventRecord.type = type;
  eventRecord.flags = (eventRecord.flags & EventFlag.Composed) | readInitFlags({ bubbles, cancelable });
  eventRecord.target = null;
  return true;
}
