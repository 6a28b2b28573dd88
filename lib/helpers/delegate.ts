import type { Member } from '../classes/attributes';
import type { Event, EventTarget } from '../classes/event-and-target';
import type { MappedEvent } from '../classes/event-maps';
import type { AddEventListenerOptions } from '../records/options';
import { requireFunction } from '../webidl/conversions';
import { toListenable } from './arguments';
import { type Unsubscribe, on } from './on';
import type { Listenable, Unmapped, UnmappedListenerEvent } from './types';

type Matcher<Match, Node> =
  ((target: Member<Node>) => target is Match & Member<Node>) | ((target: Member<Node>) => unknown);

/** What a type guard proves, or without one any member. */
type Matched<Match, Node> = [Match] extends [never] ? Member<Node> : Match;

/**
 * Listens on `root`, and calls `listener` with the nearest target on the event's path that `matches`,
 * up to and including `root`. Pass `capture` for events that do not bubble.
 */
export function delegate<Events, Type extends keyof Events & string, Match = never, Node = unknown, T = Node>(
  root: Listenable<Events, Node> & T,
  type: Type,
  matches: Matcher<Match, Node>,
  listener: (
    this: Matched<Match, Node>,
    event: MappedEvent<Events, Type, Node, T>,
    match: Matched<Match, Node>,
  ) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function delegate<
  T extends Listenable,
  Type extends Types,
  Match = never,
  Node = unknown,
  Types extends string = string,
>(
  root: Unmapped<T, Node, Types>,
  type: Type,
  matches: Matcher<Match, Node>,
  listener: (
    this: Matched<Match, Node>,
    event: UnmappedListenerEvent<T, Type, Node>,
    match: Matched<Match, Node>,
  ) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function delegate(
  value: unknown,
  type: string,
  matches: (target: EventTarget) => unknown,
  listener: (this: EventTarget, event: never, match: EventTarget) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  const root = toListenable(value, 'root');
  requireFunction(matches, 'matches');
  requireFunction(listener, 'listener');
  const { capture, once, passive, signal }: AddEventListenerOptions =
    typeof options === 'boolean' ? { capture: options } : options || {};
  let spent = false;
  // An observer of the root may dispatch before `on` has returned.
  let unsubscribe: Unsubscribe | undefined = undefined;

  function findMatch(event: Partial<Event>, currentTarget: EventTarget): EventTarget | undefined {
    // The root is added apart: Node's path is empty after an event's first listener, and a `ws` event has none.
    const path = event.composedPath ? event.composedPath() : [];
    for (const target of path.slice(0, Math.max(path.indexOf(currentTarget), 0)).concat([currentTarget])) {
      if (matches(target)) return target;
    }
    return undefined;
  }

  function handle(this: EventTarget, event: Event): void {
    const match = !spent && findMatch(event, this);
    if (!match) return;
    // Only an event that matched uses up `once`.
    spent = !!once;
    if (spent && unsubscribe) unsubscribe();
    listener.call(match, event as never, match);
  }

  unsubscribe = on(root, type, handle, { capture, passive, signal });
  if (spent) unsubscribe();
  return unsubscribe;
}
