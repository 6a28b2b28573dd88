// Steps of a dispatch that only the users of a symbol need. Each is filled in by the file that
// exports its symbol, so a program that does not import the symbol does not bundle the step.
import type { Event } from './event';
import type { EventState } from './event-state';
import type { EventTarget } from './event-target';
import type { Run } from './listener-list';
import type { PathEntry } from './path';

/** Calls the `[getTheParent]` hooks of one climb. */
export type HookCaller = (entry: PathEntry) => EventTarget | null;

export const extensions: {
  getTheParent?: (event: Event, state: EventState) => HookCaller;
  /** Returns the nearest default action on a path, bound to the target that offered it. */
  defaultAction?: (first: PathEntry, event: Event, state: EventState) => Run | undefined;
} = {};
