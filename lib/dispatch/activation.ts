// Default actions: the standard's activation behavior, for any type of event.
import { call } from '../listeners/call';
import { reportException } from '../listeners/errors';
import { type Hooked, defaultAction } from '../records/hooks';
import { type Activation, type EventRecord, type Interceptor, type PathItem, Phase, type Run } from '../records/types';
import { requireFunction } from '../webidl/conversions';
import { arriveAt, leavePath } from './invoke';
import { nextBubbledAt } from './path';

/** Calls one target's `[defaultAction]` hook, which sees the event as that target's listeners will. */
function askForAction(hook: unknown, item: PathItem, event: object, eventRecord: EventRecord): Run | undefined {
  requireFunction(hook, '[defaultAction]');
  arriveAt(item, eventRecord, Phase.Bubbling);
  const action = call.call(hook, item.invocationTarget, event);
  leavePath(eventRecord);
  if (!action) return undefined;
  requireFunction(action, 'the result of [defaultAction]');
  return action as Run;
}

/** Finds the nearest target on the path that offers an action. */
export function findActivation(first: PathItem, event: object, eventRecord: EventRecord): Activation | null {
  const { flags } = eventRecord;
  for (let item: PathItem | null = first; item !== null; item = nextBubbledAt(item, flags)) {
    const hook = (item.invocationTarget as Hooked)[defaultAction];
    if (hook == null) continue;
    const action = askForAction(hook, item, event, eventRecord);
    if (action) return { item, action };
  }
  return null;
}

export function activate(
  { item, action }: Activation,
  event: object,
  eventRecord: EventRecord,
  interceptor: Interceptor | null,
): void {
  try {
    if (interceptor) interceptor.call(action, item, event, null);
    else call.call(action, item.invocationTarget, event);
  } catch (error) {
    reportException(error, event, eventRecord);
  }
}
