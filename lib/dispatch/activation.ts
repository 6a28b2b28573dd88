// Default actions: the standard's activation behavior, for any type of event.
import { call } from '../listeners/call';
import { reportException } from '../listeners/errors';
import { defaultAction } from '../records/hooks';
import { type Activation, type Escort, type EventRecord, type PathItem, Phase, type Run } from '../records/types';
import { requireFunction } from '../webidl/conversions';
import { arriveAt, leavePath } from './invoke';
import { type Hooked, isBubbledAt } from './path';

/** Asks along the path for the nearest target that offers an action. Each sees the event as its listeners will. */
export function findActivation(first: PathItem, event: object, eventRecord: EventRecord): Activation | null {
  for (let item: PathItem | null = first; item; item = item.next) {
    const { invocationTarget } = item;
    const offer = (invocationTarget as Hooked)[defaultAction];
    if (offer == null || !isBubbledAt(item, eventRecord.flags)) continue;
    requireFunction(offer, '[defaultAction]');
    arriveAt(item, eventRecord, Phase.Bubbling);
    const action = call.call(offer as Run, invocationTarget, event);
    leavePath(eventRecord);
    if (action) {
      requireFunction(action, 'the result of [defaultAction]');
      return { item, action: action as Run };
    }
  }
  return null;
}

export function activate(
  { item, action }: Activation,
  event: object,
  eventRecord: EventRecord,
  escort: Escort | null,
): void {
  try {
    if (escort) escort.call(action, item, event, null);
    else call.call(action, item.invocationTarget, event);
  } catch (error) {
    reportException(error, event, eventRecord);
  }
}
