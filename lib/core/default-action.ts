// The standard's activation behavior, for any type of event.
import type { Event } from './event';
import { EventFlag, type EventState } from './event-state';
import { extensions } from './extensions';
import { defaultActionKey } from './keys';
import type { Run } from './listener-list';
import type { PathEntry } from './path';
import { requireFunction } from './webidl';

/**
 * Names the method `[defaultAction](event)`, which may return a function. The nearest target that
 * returns one has it run after the dispatch, unless the event was canceled.
 */
export const defaultAction: unique symbol = defaultActionKey as never;

/** Asks along the path, before any listener runs, for the nearest target that offers an action. */
function findActivation(first: PathEntry, event: Event, state: EventState): Run | undefined {
  for (let entry: PathEntry | null = first; entry !== null; entry = entry.above) {
    const offer = (entry.node as { [defaultAction]?: (event: Event) => Run | undefined })[defaultAction];
    if (offer != null && (state.flags & EventFlag.Bubbles || entry.node === entry.target)) {
      requireFunction(offer, '[defaultAction]');
      const run = offer.call(entry.node, event);
      if (run) {
        requireFunction(run, 'the result of [defaultAction]');
        const bound = run.bind(entry.node);
        return state.tracer ? state.tracer.wrapAction(bound, entry) : bound;
      }
    }
  }
  return undefined;
}

extensions.defaultAction = findActivation;
