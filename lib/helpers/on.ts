import type { EventListener, EventListenerOrEventListenerObject, EventTarget } from '../classes/event-and-target';
import type { MappedEvent, WellKnown } from '../classes/event-maps';
import { isObject } from '../host/objects';
import { defineWellKnown } from '../host/symbols';
import { flatten } from '../listeners/options';
import { addAbortAlgorithm, toSignal } from '../listeners/signals';
import { mixinKey, targetKey } from '../records/keys';
import type { AbortSignalLike, AddEventListenerOptions } from '../records/options';
import { requireObject, toType } from '../webidl/conversions';
import { toListenable } from './arguments';
import type { Listenable, Unmapped, UnmappedListenerEvent } from './types';

/** Ends a subscription. Calling it again does nothing. Works with `using`. */
export type Unsubscribe = (() => void) & Record<WellKnown<'dispose'>, () => void>;

/** @internal */
export function createUnsubscribe(end: () => void): Unsubscribe {
  let pending: (() => void) | undefined = end;
  const unsubscribe = (): void => {
    const run = pending;
    pending = undefined;
    if (run) run();
  };
  defineWellKnown(unsubscribe, 'dispose', unsubscribe);
  return unsubscribe as Unsubscribe;
}

/** Calls `remove` on abort, for a host that may ignore the option, as Safari 14 and `ws` do. */
function obeySignal(
  signal: AbortSignalLike,
  target: EventTarget,
  type: string,
  { capture, once }: AddEventListenerOptions,
  remove: () => void,
): () => void {
  const unhook = addAbortAlgorithm(signal, target, remove, end);
  function release(): void {
    unhook(remove);
    if (once) target.removeEventListener(type, release, { capture });
  }
  function end(): void {
    release();
    remove();
  }
  // A listener that has had its one call is gone, and the signal must not remove a later one in its place.
  if (once) target.addEventListener(type, release, { capture });
  return end;
}

/** `addEventListener` that returns the way to undo it. */
export function on<Events, Type extends keyof Events & string, T, Node = unknown>(
  target: Listenable<Events, Node> & T,
  type: Type,
  listener: EventListenerOrEventListenerObject<MappedEvent<Events, Type, Node, T>, T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function on<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: Unmapped<T, Node, Types>,
  type: Type,
  listener: EventListenerOrEventListenerObject<UnmappedListenerEvent<T, Type, Node>, T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function on(
  value: unknown,
  type: string,
  listener: unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  const target = toListenable(value, 'target');
  type = toType(type);
  requireObject(listener, 'listener');
  // A dictionary, because Node's removeEventListener ignores a bare `true`.
  const capture = !!flatten(options);
  const remove = (): void => target.removeEventListener(type, listener as EventListener, { capture });
  const { once, signal: given }: AddEventListenerOptions = isObject(options) ? options : {};
  const signal = targetKey in target || mixinKey in target ? undefined : toSignal(given || undefined);
  if (signal && signal.aborted) return createUnsubscribe(() => {});
  target.addEventListener(type, listener as EventListener, options);
  return createUnsubscribe(signal ? obeySignal(signal, target, type, { capture, once }, remove) : remove);
}
