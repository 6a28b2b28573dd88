// Default actions: the standard's activation behavior, for any type of event.
import { isObject } from '../host/objects';
import { call } from '../listeners/call';
import { hasFlag } from '../records/event-record';
import { type Hooked, defaultAction } from '../records/hooks';
import type { EventRecord } from '../records/types/event';
import { EventFlag, Phase } from '../records/types/flags';
import type { Activation, Interceptor } from '../records/types/interceptor';
import type { PathItem } from '../records/types/path';
import type { Run } from '../records/types/target';
import { requireFunction } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import { routeError, routeRejection } from './boundaries';
import { arriveAt, leavePath } from './invoke';
import { nextBubbledAt } from './path';

const resultName = 'the result of [defaultAction]';

function toActivation(offered: unknown, item: PathItem): Activation {
  if (typeof offered === 'function') return { item, action: offered as Run, undo: undefined };
  const { run, undo } = offered as { run?: Run; undo?: Run };
  if (typeof run !== 'function') {
    wrongType(resultName, 'a function, or { run, undo } with a function in "run"', offered);
  }
  if (undo !== undefined) requireFunction(undo, `undo, in ${resultName}`);
  return { item, action: run, undo };
}

/**
 * Calls one target's `[defaultAction]` hook, which sees the event as that target's listeners will. What the hook itself
 * changes is the standard's legacy-pre-activation behavior.
 */
function askForAction(hook: unknown, item: PathItem, event: object, eventRecord: EventRecord): unknown {
  requireFunction(hook, '[defaultAction]');
  arriveAt(item, eventRecord, Phase.Bubbling);
  const offered = call.call(hook, item.invocationTarget, event);
  leavePath(eventRecord);
  return offered;
}

/** Finds the nearest target on the path that offers an action. */
export function findActivation(first: PathItem, event: object, eventRecord: EventRecord): Activation | null {
  const { flags } = eventRecord;
  for (let item: PathItem | null = first; item !== null; item = nextBubbledAt(item, flags)) {
    const hook = (item.invocationTarget as Hooked)[defaultAction];
    if (hook == null) continue;
    const offered = askForAction(hook, item, event, eventRecord);
    if (offered) return toActivation(offered, item);
  }
  return null;
}

/** Runs the activation behavior, or for a canceled event the legacy-canceled-activation behavior. */
export function activate(
  { item, action, undo }: Activation,
  event: object,
  eventRecord: EventRecord,
  interceptor: Interceptor | null,
): void {
  const run = hasFlag(eventRecord, EventFlag.Canceled) ? undo : action;
  if (!run) return;
  try {
    const result = interceptor
      ? interceptor.call(run, item, event, null)
      : call.call(run, item.invocationTarget, event);
    if (isObject(result)) routeRejection(result, item, event, eventRecord);
  } catch (error) {
    routeError(error, item, event, eventRecord);
  }
}
