// The two passes of a dispatch. Where no listener would run, nobody can see the event, so it is not moved there.
import { findList } from '../listeners/lists';
import { type EventRecord, ListenerFlag, type PathItem, Phase } from '../records/types';
import { arriveAt, invoke } from './invoke';
import { nextBubbledAt } from './path';

/** Goes from the root down to the target. */
export function capturingPass(last: PathItem, event: object, eventRecord: EventRecord): void {
  const { type } = eventRecord;
  for (let item: PathItem | null = last; item !== null; item = item.previous) {
    // Few targets capture. Sparing the others the look-up of their list saves a tenth of the time of a hover's events.
    if (item.targetRecord.captureCount === 0) continue;
    const list = findList(item.targetRecord, type);
    if (list === undefined) continue;
    arriveAt(item, eventRecord, Phase.Capturing);
    invoke(list, event, eventRecord, ListenerFlag.Capture);
  }
}

/** Goes from the target up to the root. */
export function bubblingPass(first: PathItem, event: object, eventRecord: EventRecord): void {
  const { type, flags } = eventRecord;
  for (let item: PathItem | null = first; item !== null; item = nextBubbledAt(item, flags)) {
    const list = findList(item.targetRecord, type);
    if (list === undefined) continue;
    arriveAt(item, eventRecord, Phase.Bubbling);
    invoke(list, event, eventRecord, ListenerFlag.None);
  }
}
