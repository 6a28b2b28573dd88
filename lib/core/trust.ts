// The public controls of `isTrusted`.
import { dispatch } from './dispatch';
import { Event } from './event';
import { EventFlag, findEventState } from './event-state';
import type { EventTarget } from './event-target';
import { defineIsTrusted, setOwnsIsTrusted } from './is-trusted';
import { targetState } from './target-state';
import { wrongType } from './webidl';

/** For engines: `target.dispatchEvent(event)`, with `isTrusted` true. Only a host can trust its own events. */
export function dispatchTrustedEvent(target: EventTarget, event: Event): boolean {
  const receiver = targetState(target, 'target');
  const state = findEventState(event);
  if (!state || state.foreign) wrongType('event', 'an Event of event-target-tree', event);
  return dispatch(target, receiver, event, state, EventFlag.Trusted);
}

/**
 * With false, new events inherit `isTrusted` instead of owning it. That departs from the standard, as
 * Node and Deno do, and more than halves the cost of making an event.
 */
export function setUnforgeableIsTrusted(unforgeable: boolean): void {
  if (typeof unforgeable !== 'boolean') wrongType('unforgeable', 'a boolean', unforgeable);
  // The getter is never taken off the prototype again: the events made meanwhile depend on it.
  if (!unforgeable) defineIsTrusted(Event.prototype);
  setOwnsIsTrusted(unforgeable);
}
