// Calling the listeners of one target.
import { call } from '../listeners/call';
import { reportException } from '../listeners/errors';
import { removeIfAborted, removeListener } from '../listeners/list';
import { EventFlag, type EventRecord, ListenerFlag, type ListenerList, type PathItem, Phase } from '../records/types';

/** Sets the attributes that tell where the event is. `phase` applies unless that is at a target. */
export function arriveAt(item: PathItem, eventRecord: EventRecord, phase: Phase): void {
  const { invocationTarget, target } = item;
  eventRecord.item = item;
  eventRecord.target = target;
  eventRecord.currentTarget = invocationTarget;
  eventRecord.eventPhase = invocationTarget === target ? Phase.AtTarget : phase;
}

export function leavePath(eventRecord: EventRecord): unknown {
  return ((eventRecord.eventPhase = Phase.None), (eventRecord.currentTarget = eventRecord.item = null));
}

/** https://dom.spec.whatwg.org/#concept-event-listener-invoke, with "inner invoke", at the event's current target. */
export function invoke(list: ListenerList, event: object, eventRecord: EventRecord, capture: ListenerFlag): void {
  if (eventRecord.flags & EventFlag.StopPropagation) return;
  const { currentTarget, escort } = eventRecord;
  // In place of the standard's clone of the list: listeners added from now on are beyond `count`.
  const { count } = list;
  for (let listener = list.head; listener !== null && listener.serial < count; listener = listener.next) {
    const { flags } = listener;
    // Most listeners have no flag but that of the pass. On an interpreter, each test that they skip counts.
    if (flags !== capture) {
      if ((flags & (ListenerFlag.Capture | ListenerFlag.Removed)) !== capture || removeIfAborted(list, listener)) {
        continue;
      }
      if (flags & ListenerFlag.Once) removeListener(list, listener);
      if (flags & ListenerFlag.Passive) eventRecord.flags |= EventFlag.InPassiveListener;
    }
    try {
      if (escort === null) call.call(listener.run, currentTarget!, event);
      else escort.call(listener.run, eventRecord.item!, event, listener);
    } catch (error) {
      reportException(error, event, eventRecord);
    }
    if (flags !== capture) eventRecord.flags &= ~EventFlag.InPassiveListener;
    if (eventRecord.flags & EventFlag.StopImmediatePropagation) break;
  }
}
