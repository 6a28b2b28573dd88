// Calling the listeners of one target.
import { call } from '../listeners/call';
import { reportException } from '../listeners/errors';
import { removeListener } from '../listeners/list';
import { EventFlag, type EventRecord, ListenerFlag, type ListenerList, type PathItem, Phase } from '../records/types';

/** Sets the attributes that tell where the event is. `phase` applies unless it is at one of its targets. */
export function arriveAt(item: PathItem, eventRecord: EventRecord, phase: Phase): void {
  const { invocationTarget, target } = item;
  eventRecord.item = item;
  eventRecord.target = target;
  eventRecord.currentTarget = invocationTarget;
  eventRecord.eventPhase = invocationTarget === target ? Phase.AtTarget : phase;
}

export function leavePath(eventRecord: EventRecord): void {
  eventRecord.eventPhase = Phase.None;
  eventRecord.currentTarget = null;
  eventRecord.item = null;
}

/**
 * https://dom.spec.whatwg.org/#concept-event-listener-invoke, with "inner invoke", at the event's current target.
 * @param capture The capture flag of the listeners that this pass calls.
 */
export function invoke(list: ListenerList, event: object, eventRecord: EventRecord, capture: ListenerFlag): void {
  if (eventRecord.flags & EventFlag.StopPropagation) return;
  const { currentTarget, interceptor } = eventRecord;
  // The standard clones the list. We stop short of the listeners that are added from now on.
  const endSerial = list.nextSerial;
  for (let listener = list.head; listener !== null && listener.serial < endSerial; listener = listener.next) {
    if (listener.abortAlgorithm !== null && listener.abortAlgorithm.isOverdue()) removeListener(list, listener);
    const { flags } = listener;
    if (flags & ListenerFlag.Removed || (flags & ListenerFlag.Capture) !== capture) continue;
    if (flags & ListenerFlag.Once) removeListener(list, listener);
    if (flags & ListenerFlag.Passive) eventRecord.flags |= EventFlag.InPassiveListener;
    try {
      if (interceptor === null) call.call(listener.run, currentTarget, event);
      else interceptor.call(listener.run, eventRecord.item!, event, listener);
    } catch (error) {
      reportException(error, event, eventRecord);
    }
    if (flags & ListenerFlag.Passive) eventRecord.flags &= ~EventFlag.InPassiveListener;
    if (eventRecord.flags & EventFlag.StopImmediatePropagation) return;
  }
}
