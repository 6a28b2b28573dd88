// Steps of a dispatch that only the users of a symbol need. Each is filled in by the file that
// exports its symbol, so a program that does not import the symbol does not bundle the step.
import type { Event } from './event';
import type { EventState } from './event-state';
import type { EventTarget } from './event-target';
import type { PathEntry } from './path';

/** Calls the `[getTheParent]` hooks of one climb. */
export type HookCaller = (entry: PathEntry) => EventTarget | null;

/** Runs a default action, and reports what it throws. */
export type Activation = () => void;

export const extensions: {
  getTheParent?: (event: Event, state: EventState) => HookCaller;
  /** Finds the nearest default action on a path. */
  defaultAction?: (first: PathEntry, event: Event, state: EventState) => Activation | undefined;
} = {};
