import type { Event } from '../../classes/event';
import type { AcceptedListener } from '../../classes/event-target';
import { isObject } from '../../host/objects';
import { addListener, createListener, findListener, removeListener } from '../../listeners/linked-list';
import { runHandleEvent } from '../../listeners/options';
import { toSignal } from '../../listeners/signal-like';
import { dialectOf } from '../../records/dialect';
import { targetRecordOf } from '../../records/target-record';
import { ListenerFlag } from '../../records/types/flags';
import type { Run } from '../../records/types/target';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { AcceptsOnly, EventsIn, ListenerEvent, NotInferred } from '../../types/event-maps';
import { wrongType } from '../../webidl/errors';
import { requireDictionary } from '../arguments';
import type { Target } from '../types';
import { type Unsubscribe, createUnsubscribe } from './unsubscribe';

/** The options of `onAny`. */
export interface OnAnyOptions {
  /** Removes the listener when it aborts. */
  signal?: AbortSignalLike | undefined;
}

/** The union of a map's events, or `Event` for a target that declares none. */
type AnyEventIn<Events> = [keyof Events] extends [never] ? Event : EventsIn<Events>;

/** What the listener gets. A strict target has only the map's events, so there each is known by its `type`. */
type Heard<Events, Types, Node, T> = string extends Types
  ? ListenerEvent<AnyEventIn<Events>, Node, T>
  : { [Type in keyof Events & string]: ListenerEvent<Events[Type], Node, T> & { readonly type: Type } }[keyof Events &
      string];

/** Anything fits this once the map is known. While that is a type parameter, the compiler lets nothing fit. */
type UnlessGeneric<Events> = [keyof Events] extends [infer _Key] ? unknown : never;

const flags = ListenerFlag.Any | ListenerFlag.Capture;

/**
 * Listens for the events of every type on one of our targets, and returns a function that removes the listener. The
 * listener captures, so it hears the subtree's events whether or not they bubble, unless they stay inside a shadow
 * tree. It runs on the event's way down, before the target's other listeners. There is no `once`.
 * @example
 * ```ts
 * import { Event, EventTarget, setParent } from 'event-target-tree';
 * import { onAny } from 'event-target-tree/helpers';
 *
 * const app = new EventTarget(), job = new EventTarget();
 * setParent(job, app);
 * onAny(app, (event) => console.log(event.type));
 * job.dispatchEvent(new Event('start')); // → start
 * ```
 */
export function onAny<Events, T, Node = unknown, Types extends string = string>(
  target: Target<Events, Node> & T & AcceptsOnly<Types> & UnlessGeneric<Events>,
  listener: AcceptedListener<Heard<Events, NotInferred<Types>, Node, T>, T>,
  options?: OnAnyOptions,
): Unsubscribe;
/** Listens for the events of every type on a target whose map is a type parameter. Each is at least an `Event`. */
export function onAny<Events, T, Node = unknown>(
  target: Target<Events, Node> & T & AcceptsOnly,
  listener: AcceptedListener<ListenerEvent<AnyEventIn<Events>, Node, T> & ListenerEvent<Event, Node, T>, T>,
  options?: OnAnyOptions,
): Unsubscribe;
export function onAny(target: object, callback: unknown, options: OnAnyOptions = {}): Unsubscribe {
  const targetRecord = targetRecordOf(target, 'target');
  if (!isObject(callback)) wrongType('listener', 'a function, or an object with a handleEvent method', callback);
  requireDictionary(options, 'options', 'onAny(target, listener, { signal })');
  const signal = toSignal(options.signal);
  if (signal && signal.aborted) return createUnsubscribe(() => {});

  const run = typeof callback === 'function' ? (callback as Run) : runHandleEvent(callback);
  addListener(targetRecord, '*', createListener(callback, run, flags, signal, dialectOf(target)?.report));
  return createUnsubscribe(() => {
    const list = targetRecord.anyList!;
    const listener = findListener(list, callback, flags);
    if (listener) removeListener(list, listener);
  });
}
