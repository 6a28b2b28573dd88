// https://dom.spec.whatwg.org/#concept-event-dispatch
import { throwUnreported } from '../listeners/errors';
import { findList } from '../listeners/lists-by-type';
import { dispatchHook } from '../records/dialect';
import { type Hooked, defaultAction, getTheParent } from '../records/hooks';
import type { EventRecord } from '../records/types/event';
import { EventFlag, ListenerFlag, Phase } from '../records/types/flags';
import type { Activation } from '../records/types/interceptor';
import type { TargetRecord } from '../records/types/target';
import { inFlightError } from '../webidl/errors';
import { activate, findActivation } from './activation';
import { innerInvoke, leavePath } from './invoke';
import { nesting } from './nesting';
import { bubblingPass, capturingPass } from './passes';
import { buildPath, createItem } from './path';

/**
 * Whether the event would meet nothing but the target's listeners for the bubbling pass. That is the commonest dispatch,
 * and it skips the path, with which it would take over twice as long.
 */
function isLoneTarget(target: Hooked, targetRecord: TargetRecord, eventRecord: EventRecord): boolean {
  return (
    targetRecord.parent === null &&
    targetRecord.shadow === null &&
    targetRecord.captureCount === 0 &&
    eventRecord.pathBuilder === null &&
    target[getTheParent] === undefined &&
    target[defaultAction] === undefined
  );
}

/** @param trust `EventFlag.Trusted` or `EventFlag.None`. */
export function dispatch(
  target: object,
  targetRecord: TargetRecord,
  event: object,
  eventRecord: EventRecord,
  trust: EventFlag,
): boolean {
  const wrapper = dispatchHook.current || eventRecord.wrapper;
  if (wrapper !== null) return wrapper(dispatch, target, targetRecord, event, eventRecord, trust);

  const { flags: formerFlags, target: formerTarget, interceptor } = eventRecord;
  if (formerFlags & EventFlag.Dispatch) throw inFlightError();

  const outerDepth = nesting.depth++;
  let activation: Activation | null = null;
  try {
    // Set the event's dispatch flag.
    eventRecord.flags = (formerFlags & ~EventFlag.Trusted) | trust | EventFlag.Dispatch;
    eventRecord.target = target;

    if (isLoneTarget(target, targetRecord, eventRecord)) {
      targetRecord.fieldCheck.run?.(targetRecord, eventRecord.type);
      if (interceptor !== null) {
        // An interceptor needs a path, and one item will do.
        const item = createItem(target, targetRecord, target, null);
        interceptor.begin(item, null);
        eventRecord.item = item;
      }
      const list = findList(targetRecord, eventRecord.type);
      eventRecord.currentTarget = target;
      eventRecord.eventPhase = Phase.AtTarget;
      if (list !== undefined && !(eventRecord.flags & EventFlag.StopPropagation)) {
        innerInvoke(list, list.nextSerial, event, eventRecord, ListenerFlag.None);
      }
    } else {
      // Append the target and its parents to the event path. A related target can leave it empty.
      const first = createItem(target, targetRecord, target, null);
      const last = buildPath(first, event, eventRecord);
      if (last === null) {
        if (interceptor !== null) interceptor.begin(null, null);
        eventRecord.target = formerTarget;
      } else {
        // Find the activation target.
        if (eventRecord.flags & EventFlag.MayActivate) activation = findActivation(first, event, eventRecord);
        if (interceptor !== null) interceptor.begin(first, activation);

        // Invoke each item in reverse order with "capturing", and then in order with "bubbling".
        capturingPass(last, event, eventRecord);
        bubblingPass(first, event, eventRecord);

        // The event keeps the last item's target, unless clearTargets applies.
        eventRecord.target = last.target;
        if (last.scope) last.scope.finishDispatch(eventRecord);
      }
    }

    // Set eventPhase to NONE and currentTarget to null, and empty the path.
    leavePath(eventRecord);
    if (interceptor !== null) interceptor.end();

    // Unset the dispatch flag and both stop propagation flags.
    eventRecord.flags &= ~EventFlag.Transient;

    // Run the activation target's behavior.
    if (activation !== null) activate(activation, event, eventRecord, interceptor);
  } catch (error) {
    // A hook threw or the stack ran out, so put the event back as it was.
    eventRecord.flags = formerFlags;
    eventRecord.target = formerTarget;
    leavePath(eventRecord);
    nesting.depth = outerDepth;
    throw error;
  }

  nesting.depth = outerDepth;
  if (eventRecord.unreportedErrors !== null) throwUnreported(eventRecord);

  // Return false if the canceled flag is set.
  return !(eventRecord.flags & EventFlag.Canceled);
}
