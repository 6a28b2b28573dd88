// Listeners that trigger each other for ever use up the stack. Their error comes in the innermost dispatch, where a
// boundary or an error handler would have no room to run. So it waits until enough of those dispatches have returned.
import { attempt } from '../host/attempt';
import { keepingBusy } from '../listeners/busy';
import type { EventRecord } from '../records/types';

/** Up to this many nested dispatches are taken to leave enough room, even on a stack too small for `hasRoom`. */
const shallowDepth = 5;

/**
 * `hasRoom` makes a trial of nested calls, which takes about half of V8's stack. It makes few calls with many arguments,
 * because some thousand calls would overflow the stack of Rhino, where no script can catch that.
 */
const enum Trial {
  Calls = 100,
  Arguments = 600,
  /** A trial that fails is slow. So as the dispatches return, only one in this many makes a trial. */
  Interval = 16,
}

/**
 * How the engines say that the stack has run out. These are no regular expression, because V8 ends the process if it
 * has to compile one on a full stack.
 */
const overflowPhrases = ['call stack', 'callstack', 'stack overflow', 'too much recursion'];

/** Gets the record of the dispatch that is ending, which can still throw an error that the host cannot show. */
type Postponed = (eventRecord: EventRecord) => void;

/** `dispatch` keeps `depth` up to date, and calls `runPostponedIfRoom` as it ends. */
export const nesting = { depth: 0, postponed: null as Postponed[] | null };

function isStackOverflow(error: unknown): boolean {
  const text = String(error);
  return overflowPhrases.some((phrase) => text.indexOf(phrase) >= 0);
}

/**
 * A great depth alone does not prove that the stack is full. A listener may have recursed by itself, or a sandbox's time
 * limit may have ended dispatches before they could lower the count.
 */
function hasRoom(): boolean {
  const padding = new Array(Trial.Arguments) as [];
  let callsLeft: number = Trial.Calls;
  function nest(): void {
    if (--callsLeft > 0) nest(...padding);
  }
  attempt(nest);
  return callsLeft === 0;
}

/** Runs the steps that deal with `error`, unless it has come of a stack that is still full. */
export function runOrPostpone(error: unknown, steps: Postponed, eventRecord: EventRecord): void {
  // Reading the message may itself run out of stack.
  if (nesting.depth > shallowDepth && attempt(() => isStackOverflow(error)) !== false && !hasRoom()) {
    nesting.postponed ||= [];
    nesting.postponed.push(keepingBusy(steps));
  } else {
    steps(eventRecord);
  }
}

export function runPostponedIfRoom(eventRecord: EventRecord): void {
  const { depth, postponed } = nesting;
  if (depth <= shallowDepth || (depth % Trial.Interval === 0 && hasRoom())) {
    nesting.postponed = null;
    for (const steps of postponed!) steps(eventRecord);
  }
}
