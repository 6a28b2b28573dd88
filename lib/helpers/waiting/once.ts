import type { Event } from '../../classes/event';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { MappedEvent, NotInferred } from '../../types/event-maps';
import { requireObject } from '../../webidl/conversions';
import { misuse, requirePromise, toEventType, toListenable } from '../arguments';
import type { Listenable, UnmappedListenerEvent, UnmappedTarget } from '../types';
import { Wait } from './wait';

/** The options of `once`. */
export interface OnceOptions<E = Event> {
  /** Ends the wait, with the signal's reason as the error. */
  signal?: AbortSignalLike | undefined;
  /** Called during the dispatch. An event for which it returns a falsy value is passed over. */
  filter?: { method(event: E): unknown }['method'] | undefined;
}

/**
 * Returns a promise of the next event of a type, on any target. It takes no callback: for that, use `on` with
 * `{ once: true }`. By the time that you get the event, `dispatchEvent` has returned. To stop or cancel the event, do so
 * in `options.filter`.
 * @example
 * ```ts
 * import { Event, EventTarget } from 'event-target-tree';
 * import { once } from 'event-target-tree/helpers';
 *
 * const socket = new EventTarget();
 * const opened = once(socket, 'open');
 * socket.dispatchEvent(new Event('open'));
 * console.log((await opened).type); // → open
 * ```
 */
export function once<Events, Type extends keyof Events & string, Node = unknown>(
  target: Listenable<Events | NotInferred<Pick<Events, Type>>, Node>,
  type: Type,
  options?: OnceOptions<MappedEvent<Events, Type, Node, Node>>,
): Promise<MappedEvent<Events, Type, Node, Node | null>>;
/** Returns a promise of the next event of a type, on any target. For a callback, use `on` with `{ once: true }`. */
export function once<T extends Listenable, Type extends Types, Node = unknown, Types extends string = string>(
  target: UnmappedTarget<T, Node, Types>,
  type: Type,
  options?: OnceOptions<UnmappedListenerEvent<T, Type, Node>>,
): Promise<UnmappedListenerEvent<T, Type, Node, Node | null>>;
export function once(value: unknown, type: unknown, options: OnceOptions<never> = {}): Promise<unknown> {
  // Other mistakes reject the promise. This one throws, because whoever passes a callback does not look at the result.
  if (typeof options === 'function') {
    const rightCall = 'on(target, type, listener, { once: true }), or await once(target, type)';
    throw misuse('options', 'an object', 'a function', rightCall);
  }
  requirePromise('once');

  return new Promise((resolve, reject) => {
    const target = toListenable(value, 'target');
    const name = toEventType(type, 'once(target, type)');
    requireObject(options, 'options');
    const wait: Wait = new Wait(target, name, options, {
      receive(event) {
        wait.stop();
        resolve(event);
      },
      fail: reject,
    });
    wait.start();
  });
}
