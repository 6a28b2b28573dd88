// The standard's activation behavior, for any type of event.
import type { Event } from './event';
import { EventFlag, type EventState } from './event-state';
import { extensions } from './extensions';
import { defaultActionKey } from './keys';
import { reportException } from './listener-errors';
import type { Run } from './listener-list';
import type { PathEntry } from './path';
import { requireFunction } from './webidl';

/**
 * Names the method `[defaultAction](event)`, which may return a function. The nearest target that
 * returns one has it run after the dispatch, unless the event was canceled.
 */
export const defaultAction: unique symbol = defaultActionKey as never;

function activate(action: Run, entry: PathEntry, event: Event, state: EventState): void {
  try {
    action.call(entry.node, event);
  } catch (error) {
    reportException(error, state, event);
  }
  if (state.foreign) state.foreign.sync();
}

// Asks along the path, before any listener runs, for the nearest target that offers an action.
extensions.defaultAction = (first, event, state) => {
  for (let entry: PathEntry | null = first; entry !== null; entry = entry.above) {
    const offer = (entry.node as { [defaultAction]?: (event: Event) => Run | undefined })[defaultAction];
    if (offer == null || !(state.flags & EventFlag.Bubbles || entry.node === entry.target)) continue;
    requireFunction(offer, '[defaultAction]');
    const action = offer.call(entry.node, event);
    if (action) {
      requireFunction(action, 'the result of [defaultAction]');
      return activate.bind(null, state.tracer ? state.tracer.wrapAction(action, entry) : action, entry, event, state);
    }
  }
  return undefined;
};
