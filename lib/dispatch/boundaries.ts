// Error boundaries: the targets that have an `[onListenerError]` method. They are looked for only once a listener has
// thrown, or has returned an object, so other dispatches pay nothing for them.
import { isObject } from '../host/objects';
import { isBusy, keepingBusy, whileBusy } from '../listeners/busy';
import { call } from '../listeners/call';
import { reportException, throwUnreported } from '../listeners/errors';
import { type Hooked, onListenerError } from '../records/hooks';
import { targetRecordOf } from '../records/target-record';
import { EventFlag, type EventRecord, type PathItem } from '../records/types';
import { createItem, firstItemOf } from './path';

/** A boundary as it was when the listener ran. */
interface Boundary {
  readonly item: PathItem;
  readonly method: unknown;
}

/** Where an error may go: to each boundary in turn, and at last to `report`. */
interface Route {
  readonly boundaries: Boundary[];
  readonly report: typeof reportException;
  readonly event: object;
  readonly eventRecord: EventRecord;
}

/** A lone target is dispatched without a path. */
function loneItem({ currentTarget }: EventRecord): PathItem {
  return createItem(currentTarget!, targetRecordOf(currentTarget, 'this'), currentTarget!, null);
}

function boundariesFrom(start: PathItem): Boundary[] {
  const boundaries: Boundary[] = [];
  for (let item: PathItem | null = start; item !== null; item = item.next) {
    const method = (item.invocationTarget as Hooked)[onListenerError];
    if (method != null) boundaries.push({ item, method });
  }
  return boundaries;
}

function send(error: unknown, route: Route): void {
  const { boundaries, report, event, eventRecord } = route;
  for (let index = 0; index < boundaries.length; index++) {
    const { item, method } = boundaries[index];
    if (typeof method !== 'function') {
      report(new TypeError(`"[onListenerError]" must be a function (got ${typeof method})`), event, eventRecord);
      continue;
    }
    if (isBusy(item.targetRecord)) continue;
    try {
      whileBusy(item.targetRecord, () => {
        const result = call.call(method, item.invocationTarget, error, event);
        if (isObject(result)) sendRejection(result, { ...route, boundaries: boundaries.slice(index + 1) });
      });
      return;
    } catch (thrown) {
      error = thrown;
    }
  }
  report(error, event, eventRecord);
}

function sendRejection(result: object, route: Route): void {
  if (typeof Promise !== 'function') return;
  const onRejected = keepingBusy((error) => {
    send(error, route);
    throwUnreported(route.eventRecord);
  });
  Promise.resolve(result).catch(onRejected);
}

/**
 * Deals with what a listener or a default action threw.
 * @param item Its place on the path, or null at a lone target.
 */
export function routeError(
  error: unknown,
  item: PathItem | null,
  event: object,
  eventRecord: EventRecord,
  report = reportException,
): void {
  send(error, { boundaries: boundariesFrom(item || loneItem(eventRecord)), report, event, eventRecord });
}

/** The same for what it returned, which may be a promise. With no boundary, that is not touched. */
export function routeRejection(
  result: unknown,
  item: PathItem | null,
  event: object,
  eventRecord: EventRecord,
  report = reportException,
): void {
  if (!isObject(result) || eventRecord.flags & EventFlag.HasNoBoundary) return;
  const boundaries = boundariesFrom(item || loneItem(eventRecord));
  if (boundaries.length > 0) {
    sendRejection(result, { boundaries, report, event, eventRecord });
  } else if (eventRecord.item !== null && boundariesFrom(firstItemOf(eventRecord.item)).length === 0) {
    // Otherwise a path with an async listener on each target would take quadratic time.
    eventRecord.flags |= EventFlag.HasNoBoundary;
  }
}
