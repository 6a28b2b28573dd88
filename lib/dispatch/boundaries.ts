// Decides where the error of a listener or a default action goes: to each error boundary in turn, which is a target that
// has an `[onListenerError]` method, and at last to an error handler. A rejection that has no boundary stays unhandled.
// `dispatchAndWait` comes before all these, because its interceptor keeps a call's outcome from the dispatch.
//
// Boundaries are looked for only once a listener has thrown, or has returned an object, so other dispatches pay nothing.
import { isObject } from '../host/objects';
import { hasPromise } from '../host/promises';
import { isBusy, keepingBusy, whileBusy } from '../listeners/busy';
import { call } from '../listeners/call';
import { reportException, throwUnreported } from '../listeners/errors';
import { type Hooked, onListenerError } from '../records/hooks';
import { EventFlag, type EventRecord, type PathItem, type Reporter } from '../records/types';
import { itemAbove } from './above-path';
import { runOrPostpone } from './nesting';
import { firstItemOf } from './path';

/** A boundary as it was when the listener ran. */
interface Boundary {
  readonly item: PathItem;
  readonly method: unknown;
}

/** Where an error may go: to each boundary in turn, and at last to `report`. */
interface Route {
  readonly boundaries: Boundary[];
  readonly report: Reporter;
  readonly event: object;
  readonly eventRecord: EventRecord;
}

/** A getter that throws, or a proxy that was revoked, makes no boundary. It must not cost us the listener's error. */
function methodOf(target: Hooked): unknown {
  try {
    return target[onListenerError];
  } catch {
    return undefined;
  }
}

function boundariesFrom(start: PathItem, event: object): Boundary[] {
  const boundaries: Boundary[] = [];
  for (let item: PathItem | null = start; item !== null; item = item.next || itemAbove(item, event)) {
    const method = methodOf(item.invocationTarget);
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
        const result = call.call(method, item.invocationTarget, error, event, item.target);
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
  if (!hasPromise()) return;
  const onRejected = keepingBusy((error: unknown) => {
    send(error, route);
    throwUnreported(route.eventRecord);
  });
  Promise.resolve(result).catch(onRejected);
}

/** Deals with what a listener or a default action at `item` threw. */
export function routeError(
  error: unknown,
  item: PathItem,
  event: object,
  eventRecord: EventRecord,
  report: Reporter = reportException,
): void {
  const sendDuring = (current: EventRecord): void =>
    send(error, { boundaries: boundariesFrom(item, event), report, event, eventRecord: current });
  runOrPostpone(error, sendDuring, eventRecord);
}

/** The same for an object that it returned, which may be a promise. With no boundary, that is not touched. */
export function routeRejection(
  result: object,
  item: PathItem,
  event: object,
  eventRecord: EventRecord,
  report: Reporter = reportException,
): void {
  if (eventRecord.flags & EventFlag.HasNoBoundary) return;
  const boundaries = boundariesFrom(item, event);
  if (boundaries.length > 0) {
    sendRejection(result, { boundaries, report, event, eventRecord });
  } else if (eventRecord.item !== null && boundariesFrom(firstItemOf(item), event).length === 0) {
    // Otherwise a path with an async listener on each target would take quadratic time.
    eventRecord.flags |= EventFlag.HasNoBoundary;
  }
}
