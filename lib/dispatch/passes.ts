// The two passes of a dispatch, with the steps of https://dom.spec.whatwg.org/#concept-event-listener-invoke.
// The standard updates `target`, `currentTarget` and `eventPhase` at every item of the path. Only a listener could read
// them, so we skip that at a target which has no listener for the event.
import { findList } from '../listeners/lists-by-type';
import type { EventRecord } from '../records/types/event';
import { EventFlag, ListenerFlag, Phase } from '../records/types/flags';
import type { PathItem } from '../records/types/path';
import { arriveAt, innerInvoke } from './invoke';
import { nextBubbledAt } from './path';

/** Goes from the root down to the target. */
export function capturingPass(last: PathItem, event: object, eventRecord: EventRecord): void {
  const { type } = eventRecord;
  for (let item: PathItem | null = last; item !== null; item = item.previous) {
    // Few targets capture. Sparing the others the look-up of their list saves a tenth of the time of a hover's events.
    if (item.targetRecord.captureCount === 0) continue;
    if (eventRecord.flags & EventFlag.StopPropagation) return;
    const { anyList } = item.targetRecord;
    const list = findList(item.targetRecord, type);
    if (list === undefined && anyList === undefined) continue;
    arriveAt(item, eventRecord, Phase.Capturing);
    // The two lists count as one, so a listener that one of `anyList` adds to `list` comes too late.
    const endSerial = list === undefined ? 0 : list.nextSerial;
    if (anyList !== undefined) innerInvoke(anyList, anyList.nextSerial, event, eventRecord, ListenerFlag.Capture);
    if (list !== undefined) innerInvoke(list, endSerial, event, eventRecord, ListenerFlag.Capture);
  }
}

/** Goes from the target up to the root. */
export function bubblingPass(first: PathItem, event: object, eventRecord: EventRecord): void {
  const { type, flags } = eventRecord;
  for (let item: PathItem | null = first; item !== null; item = nextBubbledAt(item, flags)) {
    const list = findList(item.targetRecord, type);
    if (list === undefined) continue;
    if (eventRecord.flags & EventFlag.StopPropagation) return;
    arriveAt(item, eventRecord, Phase.Bubbling);
    innerInvoke(list, list.nextSerial, event, eventRecord, ListenerFlag.None);
  }
}
