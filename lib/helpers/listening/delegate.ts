import type { TreeMember } from '../../classes/attributes';
import type { Event } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { setName } from '../../host/functions';
import type { AddEventListenerOptions } from '../../types/dictionaries';
import type { MappedEvent, NotInferred } from '../../types/event-maps';
import type { HostEvent, IfHostEvent } from '../../types/host-event';
import { requireFunction } from '../../webidl/conversions';
import { isOurTarget, toEventType, toListenable, toListenerOptions } from '../arguments';
import type { Listenable, UnmappedListenerEvent, UnmappedTarget } from '../types';
import { on } from './on';
import type { Unsubscribe } from './unsubscribe';

/** The test that picks a target. If it is a type guard, `Match` is inferred as the type that it proves. */
type Matcher<Match, Node> =
  ((target: TreeMember<Node>) => target is Match & TreeMember<Node>) | ((target: TreeMember<Node>) => unknown);

/** The type of the target that was picked: what a type guard proved, or else any member of the tree. */
type Matched<Match, Node> = [Match] extends [never] ? TreeMember<Node> : Match;

/** The listener of `delegate`. It gets the target that was picked both as `this` and as its second argument. */
type DelegateListener<E, Match> =
  ((this: Match, event: E, match: Match) => unknown) | IfHostEvent<HostDelegateListener<E, Match>>;

/** As `HostCallback`, with the second argument. A rest parameter there would spoil calls on TypeScript 5.0. */
type HostDelegateListener<E, Match> = {
  (this: Match, event: HostEvent & Omit<E, keyof HostEvent>, match: Match): unknown;
  <Same extends E>(this: Match, event: Same, match: Match): unknown;
};

/** The targets that the event passed, from its own target up to and including `root`. */
function pathUpTo(root: EventTarget, event: Partial<Event>): EventTarget[] {
  // The root may be missing from the path: Node's is empty after an event's first listener, and a `ws` event has none.
  const path = event.composedPath ? event.composedPath() : [];
  const rootIndex = path.indexOf(root);
  return rootIndex === -1 ? [root] : path.slice(0, rootIndex + 1);
}

function findMatch(path: EventTarget[], matches: (target: EventTarget) => unknown): EventTarget | undefined {
  for (const target of path) {
    if (matches(target)) return target;
  }
  return undefined;
}

/**
 * Handles the events of many descendants with one listener on `root`. It calls `listener` with the nearest target on the
 * event's path that `matches`, up to and including `root`. Pass `capture` for events that do not bubble.
 * @example
 * ```ts
 * import { EventTarget, setParent } from 'event-target-tree';
 * import { delegate, emit } from 'event-target-tree/helpers';
 *
 * class Row extends EventTarget {
 *   id = 7;
 * }
 * const list = new EventTarget(), row = new Row(), icon = new EventTarget();
 * setParent(row, list);
 * setParent(icon, row);
 *
 * const isRow = (target: EventTarget): target is Row => target instanceof Row;
 * delegate(list, 'press', isRow, (event, match) => console.log(event.type, match.id));
 * emit(icon, 'press', null, { bubbles: true }); // → press 7
 * ```
 */
export function delegate<Events, Type extends keyof Events & string, Match = never, Node = unknown, T = Node>(
  root: Listenable<Events | NotInferred<Pick<Events, Type>>, Node> & T,
  type: Type,
  matches: Matcher<Match, Node>,
  listener: DelegateListener<MappedEvent<Events, Type, Node, T>, Matched<Match, Node>>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
/** Listens on `root`, and calls `listener` with the nearest target on the event's path that `matches`. */
export function delegate<
  T extends Listenable,
  Type extends Types,
  Match = never,
  Node = unknown,
  Types extends string = string,
>(
  root: UnmappedTarget<T, Node, Types>,
  type: Type,
  matches: Matcher<Match, Node>,
  listener: DelegateListener<UnmappedListenerEvent<T, Type, Node>, Matched<Match, Node>>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function delegate(
  value: unknown,
  type: unknown,
  matches: (target: EventTarget) => unknown,
  listener: (this: EventTarget, event: never, match: EventTarget) => unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  const root = toListenable(value, 'root');
  const name = toEventType(type, 'delegate(root, type, matches, listener)');
  requireFunction(matches, 'matches');
  requireFunction(listener, 'listener');
  const { capture, once, passive, signal } = toListenerOptions(options);
  const isOurs = isOurTarget(root);
  // `once` is not passed on to the root, because only an event that matches uses it up.
  let isUsedUp = false;
  let unsubscribe: Unsubscribe | undefined = undefined;

  function handle(this: EventTarget, event: Event): unknown {
    if (isUsedUp) return undefined;
    const match = findMatch(pathUpTo(this, event), matches);
    if (!match) return undefined;
    if (once) {
      isUsedUp = true;
      if (unsubscribe) unsubscribe();
    }
    const result = listener.call(match, event as never, match);
    // Our targets pass a promise on to a boundary or to `dispatchAndWait`. Node's would make its rejection uncaught.
    return isOurs ? result : undefined;
  }

  // `trace` and a debugger show this name.
  setName(handle, listener.name);
  unsubscribe = on(root, name, handle, { capture, passive, signal });
  // An observer of the root may have dispatched a matching event before `on` returned.
  if (isUsedUp) unsubscribe();
  return unsubscribe;
}
