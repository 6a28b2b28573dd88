// The points that one move stands for: https://w3c.github.io/pointerevents/#coalesced-and-predicted-events
// A router's event has them as dictionaries, and makes events of them only when a listener asks.
import type { Event } from '../../classes/event';
import { type Attributes, attributesKey } from '../../factories/event-members';
import { WeakTable } from '../../host/collections';
import { hasOwn } from '../../host/objects';
import { attach } from '../../host/symbols';
import { initializeEvent } from '../../records/event-creation';
import { eventRecordOf } from '../../records/event-record';
import { EventFlag } from '../../records/types/flags';
import { placeMembers } from './members';

export type PointList = 'coalescedEvents' | 'predictedEvents';

function pointsIn(list: PointList, attributes: Attributes, type: string): Attributes[] {
  const points = (attributes[list] ?? []) as Attributes[];
  const isOwnPoint = points.length === 0 && list === 'coalescedEvents' && type === 'pointermove';
  return isOwnPoint ? [attributes] : points;
}

/** A point has its own place and motion. It takes whatever else it lacks from its event. */
function createPoint(point: Attributes, attributes: Attributes, event: Event): object {
  const merged: Attributes = {};
  for (const name of Object.keys(attributes)) {
    if (!hasOwn(placeMembers, name)) merged[name] = attributes[name];
  }
  for (const name of Object.keys(point)) merged[name] = point[name];
  const created = Object.create(Object.getPrototypeOf(event) as object) as object;
  initializeEvent(created, event.type, EventFlag.Trusted, merged.timeStamp as number);
  // Without a time, these are attributes like those that a constructor makes, so the point lists no points itself.
  attach(created, attributesKey, { ...merged, timeStamp: undefined, coalescedEvents: [], predictedEvents: [] });
  return created;
}

/** Returns what `getCoalescedEvents` or `getPredictedEvents` does with an event and its attributes. */
export function createPointReader(list: PointList): (attributes: Attributes, event: Event) => object[] {
  const made = new WeakTable<object, object[]>();
  return (attributes, event) => {
    // Only a router puts the time among the attributes. A constructor was given the events themselves.
    if (attributes.timeStamp === undefined) return ((attributes[list] ?? []) as object[]).slice();
    const points =
      made.get(event) ?? pointsIn(list, attributes, event.type).map((point) => createPoint(point, attributes, event));
    made.set(event, points);
    for (const point of points) eventRecordOf(point).target = event.target;
    return points.slice();
  };
}
