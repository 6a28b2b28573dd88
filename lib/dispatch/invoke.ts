// Calling the listeners of one target.
import { isObject } from '../host/objects';
import { call } from '../listeners/call';
import { removeListener } from '../listeners/linked-list';
import type { EventRecord } from '../records/types/event';
import { EventFlag, ListenerFlag, Phase } from '../records/types/flags';
import type { PathItem } from '../records/types/path';
import type { ListenerList } from '../records/types/target';
import { routeError, routeRejection } from './boundaries';
import { createItem } from './path';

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

/** The item of the target that has `list`. A lone target is dispatched without a path, so it gets one here. */
function currentItem({ targetRecord }: ListenerList, { item, currentTarget }: EventRecord): PathItem {
  return item || createItem(currentTarget!, targetRecord, currentTarget!, null);
}

/**
 * https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke, at the event's current target.
 * @param endSerial The list's `nextSerial` when the event came to this target. The standard clones the list then. We
 * stop short of the listeners that were added since.
 * @param capture The capture flag of the listeners that this pass calls.
 */
export function innerInvoke(
  list: ListenerList,
  endSerial: number,
  event: object,
  eventRecord: EventRecord,
  capture: ListenerFlag,
): void {
  const { currentTarget, interceptor } = eventRecord;
  for (let listener = list.head; listener !== null && listener.serial < endSerial; listener = listener.next) {
    if (eventRecord.flags & EventFlag.StopImmediatePropagation) return;
    if (listener.abortAlgorithm !== null && listener.abortAlgorithm.isOverdue()) removeListener(list, listener);
    const { flags } = listener;
    if (flags & ListenerFlag.Removed || (flags & ListenerFlag.Capture) !== capture) continue;
    if (flags & ListenerFlag.Once) removeListener(list, listener);
    if (flags & ListenerFlag.Passive) eventRecord.flags |= EventFlag.InPassiveListener;
    try {
      const result =
        interceptor === null
          ? call.call(listener.run, currentTarget, event)
          : interceptor.call(listener.run, eventRecord.item!, event, listener);
      // Most listeners return nothing. Sparing them a call saves over a tenth of the time of ten listeners on Hermes.
      if (result !== undefined && isObject(result)) {
        routeRejection(result, currentItem(list, eventRecord), event, eventRecord, listener.report);
      }
    } catch (error) {
      // A boundary or the error handler may cancel the event, even if the listener could not.
      eventRecord.flags &= ~EventFlag.InPassiveListener;
      routeError(error, currentItem(list, eventRecord), event, eventRecord, listener.report);
    }
    if (flags & ListenerFlag.Passive) eventRecord.flags &= ~EventFlag.InPassiveListener;
  }
}
