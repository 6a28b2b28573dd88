import { inFlightError } from '../core/dispatch';
import type { Event } from '../core/event';
import { EventFlag, findEventState } from '../core/event-state';
import type { EventTarget } from '../core/event-target';
import { isRealEvent, toEventState } from '../core/foreign-event';
import { targetState } from '../core/target-state';
import { wrongType } from '../core/webidl';
import { route } from './router';

/**
 * Names the other party of an event, such as the target that loses the focus. The event does not
 * leave a shadow tree that holds both.
 * @throws InvalidStateError during the event's dispatch.
 */
export function setRelatedTarget(event: Event, target: EventTarget | null): void {
  if (target !== null) targetState(target, 'target');
  const state = toEventState(event);
  if (state.flags & EventFlag.Dispatch) throw inFlightError();
  state.relatedTarget = target;
  state.router = route;
}

/** The related target as the current listener may see it: for one in another shadow tree, that tree's host. */
export function getRelatedTarget(event: Event): EventTarget | null {
  const state = findEventState(event);
  if (!state && !isRealEvent(event)) wrongType('event', 'an Event', event);
  const holder = (state && state.currentTarget && state.entry && state.entry.scope) || state;
  return (holder && holder.relatedTarget) || null;
}
