// https://dom.spec.whatwg.org/#concept-event-dispatch
import { findList } from '../listeners/list';
import {
  type Activation,
  EventFlag,
  type EventRecord,
  ListenerFlag,
  type PathItem,
  Phase,
  type TargetRecord,
} from '../records/types';
import { inFlightError } from '../webidl/errors';
import { activate, findActivation } from './activation';
import { arriveAt, invoke, leavePath } from './invoke';
import { isLoneTarget } from './lone-target';
import { climb, createItem, isBubbledAt } from './path';

export function dispatch(
  target: object,
  targetRecord: TargetRecord,
  event: object,
  eventRecord: EventRecord,
  trusted: EventFlag,
): boolean {
  const { flags, escort, target: formerTarget } = eventRecord;
  if (flags & EventFlag.Dispatch) throw inFlightError();

  // Set the dispatch flag.
  eventRecord.flags = (flags & ~EventFlag.Trusted) | trusted | EventFlag.Dispatch;
  eventRecord.target = target;
  let activation: Activation | null = null;
  try {
    const list = findList(targetRecord, eventRecord.type);
    if (isLoneTarget(target, targetRecord, list, eventRecord)) {
      eventRecord.currentTarget = target;
      eventRecord.eventPhase = Phase.AtTarget;
      if (list) invoke(list, event, eventRecord, ListenerFlag.None);
    } else {
      // Build the path, and find the activation target.
      const first = createItem(target, targetRecord, target, null);
      let last: PathItem | null = climb(first, event, eventRecord);
      if (eventRecord.router) last = eventRecord.router(first, last, event, eventRecord);
      if (last && eventRecord.flags & EventFlag.MayActivate) activation = findActivation(first, event, eventRecord);
      if (escort) escort.begin(last && first, activation);

      if (last) makePasses(first, last, event, eventRecord);

      // Leave the last item's target, or with clearTargets none.
      eventRecord.target = last ? last.target : formerTarget;
      if (last && last.scope) last.scope.end(eventRecord);
    }
    leavePath(eventRecord);
    if (escort) escort.end();
  } catch (error) {
    // Listeners' errors never get here. A hook threw, or the stack ran out: the event is as it was.
    leavePath(eventRecord);
    eventRecord.flags = flags;
    eventRecord.target = formerTarget;
    throw error;
  }

  // Unset the dispatch flag and the stop flags.
  eventRecord.flags &= ~EventFlag.Transient;

  // Run the activation behavior.
  if (activation && !(eventRecord.flags & EventFlag.Canceled)) activate(activation, event, eventRecord, escort);

  const { errors } = eventRecord;
  if (errors) {
    eventRecord.errors = null;
    throw errors.length > 1 ? errors : errors[0];
  }
  return !(eventRecord.flags & EventFlag.Canceled);
}

/** The capturing pass and the bubbling pass. Where no listener runs, nobody could see the event, so it is not invoked. */
function makePasses(first: PathItem, last: PathItem, event: object, eventRecord: EventRecord): void {
  const { type, flags } = eventRecord;
  let lowestListening: PathItem | null = null;
  for (let item: PathItem | null = last; item !== null; item = item.previous) {
    // An event that does not bubble has no business with an ancestor that never had a capture listener.
    if (!isBubbledAt(item, flags) && !item.targetRecord.hasCaptured) continue;
    const list = findList(item.targetRecord, type);
    if (list === undefined) continue;
    lowestListening = item;
    if (list.captures) {
      arriveAt(item, eventRecord, Phase.Capturing);
      invoke(list, event, eventRecord, ListenerFlag.Capture);
    }
  }

  // If no listener has run, none was added, so the items below `lowestListening` need no second visit.
  for (let item = eventRecord.item ? first : lowestListening; item !== null; item = item.next) {
    if (!isBubbledAt(item, flags)) {
      // Without shadow trees, no second target lies further up.
      if (item.scope) continue;
      return;
    }
    const list = findList(item.targetRecord, type);
    if (list === undefined) continue;
    arriveAt(item, eventRecord, Phase.Bubbling);
    invoke(list, event, eventRecord, ListenerFlag.None);
  }
}
