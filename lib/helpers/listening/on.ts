import type { AcceptedListener, EventListener, EventTarget } from '../../classes/event-target';
import { isObject } from '../../host/objects';
import { toSignal } from '../../listeners/signal-like';
import { addAbortAlgorithm } from '../../listeners/signals';
import type { AbortSignalLike, AddEventListenerOptions } from '../../types/dictionaries';
import type { MappedEvent, NotInferred } from '../../types/event-maps';
import { wrongType } from '../../webidl/errors';
import { isOurTarget, misuse, toEventType, toListenable, toListenerOptions } from '../arguments';
import type { Listenable, UnmappedListenerEvent, UnmappedTarget } from '../types';
import { type Unsubscribe, createUnsubscribe } from './unsubscribe';

/** A listener that has been added to a target. */
interface Subscription {
  readonly target: EventTarget;
  readonly type: string;
  readonly listener: EventListener;
  readonly capture: boolean;
  readonly once: boolean;
}

function unsubscribe({ target, type, listener, capture }: Subscription): void {
  // The option is passed in a dictionary, because Node's removeEventListener ignores a bare `true`.
  target.removeEventListener(type, listener, { capture });
}

/**
 * Ends a subscription when `signal` aborts, for a target that may ignore that option, as those of Safari 14 and `ws` do.
 * Returns a function that ends it sooner.
 */
function unsubscribeOnAbort(subscription: Subscription, signal: AbortSignalLike): () => void {
  const { target, type, capture, once } = subscription;
  const algorithm = addAbortAlgorithm(signal, target, end);

  function releaseSignal(): void {
    algorithm.remove();
    if (once) target.removeEventListener(type, releaseSignal, { capture });
  }

  function end(): void {
    releaseSignal();
    unsubscribe(subscription);
  }

  // After its one call the listener is gone. It may then be added again, and this signal must not remove that one.
  if (once) target.addEventListener(type, releaseSignal, { capture });
  return end;
}

function toListener(listener: unknown, options: unknown): EventListener {
  if (!isObject(listener)) wrongType('listener', 'a function, or an object with a handleEvent method', listener);
  const areSwapped = typeof options === 'function' && typeof listener !== 'function' && !('handleEvent' in listener);
  if (areSwapped) throw misuse('listener', 'a function', 'an object', 'on(target, type, listener, options)');
  return listener as EventListener;
}

/**
 * Adds a listener to any target, as `addEventListener` does, and returns a function that removes it.
 * @example
 * ```ts
 * import { Event, EventTarget } from 'event-target-tree';
 * import { on } from 'event-target-tree/helpers';
 *
 * const clock = new EventTarget();
 * const off = on(clock, 'tick', (event) => console.log(event.type));
 * clock.dispatchEvent(new Event('tick')); // → tick
 * off();
 * ```
 */
export function on<Events, Type extends keyof Events & string, T, Node = unknown>(
  target: Listenable<Events | NotInferred<Pick<Events, Type>>, Node> & T,
  type: Type,
  listener: AcceptedListener<MappedEvent<Events, Type, Node, T>, T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
/** Adds a listener to any target, as `addEventListener` does, and returns a function that removes it. */
export function on<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: UnmappedTarget<T, Node, Types>,
  type: Type,
  listener: AcceptedListener<UnmappedListenerEvent<T, Type, Node>, T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function on(
  value: unknown,
  type: unknown,
  listener: unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  const target = toListenable(value, 'target');
  const flattened = toListenerOptions(options);
  const subscription: Subscription = {
    target,
    type: toEventType(type, 'on(target, type, listener)'),
    listener: toListener(listener, options),
    capture: Boolean(flattened.capture),
    once: Boolean(flattened.once),
  };

  // Our own targets obey the signal themselves.
  const signal = isOurTarget(target) ? undefined : toSignal(flattened.signal || undefined);
  if (signal && signal.aborted) return createUnsubscribe(() => {});

  // A signal of ours is kept from the host. A browser would refuse it, and Node would give it a listener that stays.
  const { capture, once } = subscription;
  const hostOptions = signal && isOurTarget(signal) ? { capture, once, passive: flattened.passive } : options;
  target.addEventListener(subscription.type, subscription.listener, hostOptions);
  if (signal) return createUnsubscribe(unsubscribeOnAbort(subscription, signal));
  return createUnsubscribe(() => unsubscribe(subscription));
}
