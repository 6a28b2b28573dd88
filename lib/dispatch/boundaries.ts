// Decides where the error of a listener or a default action goes: to each error boundary in turn, which is a target that
// has an `[onListenerError]` method, and at last to an error handler. A rejection that has no boundary stays unhandled.
// `dispatchAndWait` comes before all these, because its interceptor keeps a call's outcome from the dispatch.
//
// Boundaries are looked for only once a listener has thrown, or has returned an object, so other dispatches pay nothing.
import { works } from '../host/attempt';
import { isObject } from '../host/objects';
import { hasPromise } from '../host/promises';
import { isBusy, keepingBusy, whileBusy } from '../listeners/busy';
import { call } from '../listeners/call';
import { reportException, throwUnreported } from '../listeners/errors';
import { type Hooked, onListenerError } from '../records/hooks';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { PathItem } from '../records/types/path';
import type { Reporter } from '../records/types/target';
import { mustUnwind } from './nesting';
import { firstItemOf } from './path';

/** A boundary as it was when the listener ran. */
interface Boundary {
  readonly item: PathItem;
  readonly method: unknown;
}

/** Where the error of one call may go: to each boundary in turn, and at last to `report`. */
interface Route {
  readonly boundaries: Boundary[];
  /** What the targets' own hooks and getters threw while the boundaries were looked for. */
  readonly failures: unknown[];
  readonly report: Reporter;
  readonly event: object;
  readonly eventRecord: EventRecord;
}

/** A getter that throws makes no boundary, and must not cost us the listener's error. */
function methodOf(target: Hooked, failures: unknown[]): unknown {
  try {
    return target[onListenerError];
  } catch (error) {
    // It is no fault that a listener has revoked a proxy. Only such a proxy makes `Array.isArray` throw.
    if (works(() => Array.isArray(target))) failures.push(error);
    return undefined;
  }
}

/** The route of a listener or a default action at `start`. The caller has to report its failures. */
export function findRoute(
  start: PathItem,
  event: object,
  eventRecord: EventRecord,
  report: Reporter = reportException,
): Route {
  const boundaries: Boundary[] = [];
  const failures: unknown[] = [];
  let item: PathItem | null = start;
  while (item !== null) {
    const method = methodOf(item.invocationTarget, failures);
    if (method != null) boundaries.push({ item, method });
    item = item.next || (item.scope && item.scope.itemAbove(item, event, failures));
  }
  return { boundaries, failures, report, event, eventRecord };
}

export function reportFailures({ failures, report, event, eventRecord }: Route): void {
  for (const failure of failures) report(failure, event, eventRecord);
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

/** Makes a function that sends an error along `route` once the dispatch is over. */
export function sendLater(route: Route): (error: unknown) => void {
  return keepingBusy((error: unknown) => {
    send(error, route);
    throwUnreported(route.eventRecord);
  });
}

function sendRejection(result: object, route: Route): void {
  if (hasPromise()) Promise.resolve(result).catch(sendLater(route));
}

/** Deals with what a listener or a default action at `item` threw. */
export function routeError(
  error: unknown,
  item: PathItem,
  event: object,
  eventRecord: EventRecord,
  report?: Reporter,
): void {
  if (mustUnwind(error)) throw error;
  const route = findRoute(item, event, eventRecord, report);
  send(error, route);
  reportFailures(route);
}

/** The same for an object that it returned, which may be a promise. With no boundary, that is not touched. */
export function routeRejection(
  result: object,
  item: PathItem,
  event: object,
  eventRecord: EventRecord,
  report?: Reporter,
): void {
  if (eventRecord.flags & EventFlag.HasNoBoundary) return;
  const route = findRoute(item, event, eventRecord, report);
  if (route.boundaries.length > 0) {
    sendRejection(result, route);
  } else if (eventRecord.item !== null) {
    // Without this note, a path with an async listener on each target would take quadratic time.
    const { boundaries, failures } = findRoute(firstItemOf(item), event, eventRecord);
    if (boundaries.length === 0 && failures.length === 0) eventRecord.flags |= EventFlag.HasNoBoundary;
  }
  reportFailures(route);
}
