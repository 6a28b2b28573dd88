import type { AnyEvent } from '../classes/event';
import { toEventRecord } from '../classes/event-argument';
import type { EventTarget } from '../classes/event-target';
import { isRealEvent } from '../foreign/real-event';
import { findEventRecord, hasFlag } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { EventFlag } from '../records/types/flags';
import { inFlightError, wrongType } from '../webidl/errors';
import { relate, visibleRelatedTarget } from './retargeting';

/**
 * Sets the second target that an event concerns, such as the one that loses the focus. The event does not leave a
 * shadow tree that holds both.
 * @throws InvalidStateError during the event's dispatch.
 */
export function setRelatedTarget(event: AnyEvent, target: EventTarget | null): void {
  if (target !== null) targetRecordOf(target, 'target');
  const eventRecord = toEventRecord(event);
  if (hasFlag(eventRecord, EventFlag.Dispatch)) throw inFlightError();
  relate(eventRecord, target);
}

/**
 * Returns the event's related target. If that is inside a shadow tree and the current listener is outside it, this
 * returns the tree's host.
 */
export function getRelatedTarget(event: AnyEvent): EventTarget | null {
  const eventRecord = findEventRecord(event);
  if (!eventRecord && !isRealEvent(event)) wrongType('event', 'an Event', event);
  return eventRecord ? (visibleRelatedTarget(eventRecord) as EventTarget | null) : null;
}
