import type { Event } from '../core/event';
import type { EventTarget } from '../core/event-target';
import type { AddEventListenerOptions } from '../core/types';
import { requireFunction } from '../core/webidl';
import { toAnyTarget } from './arguments';
import { type Unsubscribe, on } from './on';
import type { HostEvent, Target } from './types';

export type Matcher<Match extends EventTarget> =
  ((target: EventTarget) => target is Match) | ((target: EventTarget) => unknown);

/**
 * Listens on `root`, and calls `listener` with the nearest target on the event's path that `matches`,
 * up to and including `root`. Pass `capture` for events that do not bubble.
 */
export function delegate<Events, Type extends keyof Events & string, Match extends EventTarget = EventTarget>(
  root: Target<Events>,
  type: Type,
  matches: Matcher<Match>,
  listener: (this: Match, event: Events[Type], match: Match) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function delegate<T extends Target, Type extends string, Match extends EventTarget = EventTarget>(
  root: T,
  type: Type,
  matches: Matcher<Match>,
  listener: (this: Match, event: HostEvent<T, Type>, match: Match) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function delegate(
  root: Target,
  type: string,
  matches: Matcher<EventTarget>,
  listener: (this: EventTarget, event: never, match: EventTarget) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  toAnyTarget(root, 'root');
  requireFunction(matches, 'matches');
  requireFunction(listener, 'listener');
  const { capture, once, passive, signal }: AddEventListenerOptions =
    typeof options === 'boolean' ? { capture: options } : options || {};

  function handle(this: unknown, event: Event): void {
    // The root is added apart, because Node's path is empty after an event's first listener.
    const path = event.composedPath();
    const match = [...path.slice(0, path.indexOf(this as EventTarget)), this as EventTarget].find((target) =>
      matches(target),
    );
    if (!match) return;
    // Only an event that matched uses up `once`.
    if (once) unsubscribe();
    listener.call(match, event as never, match);
  }

  const unsubscribe = on(root, type, handle, { capture, passive, signal });
  return unsubscribe;
}
