import { flatten } from '../core/listener-arguments';
import type { AddEventListenerOptions, EventListener, EventListenerOrEventListenerObject } from '../core/types';
import { requireObject, toType } from '../core/webidl';
import { toAnyTarget } from './arguments';
import type { HostEvent, Target } from './types';

/** `Symbol.dispose`, where the program's TypeScript library has it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** Ends a subscription. Calling it again does nothing. Works with `using`. */
export type Unsubscribe = (() => void) & Record<DisposeKey, () => void>;

export function createUnsubscribe(end: () => void): Unsubscribe {
  let pending: (() => void) | undefined = end;
  const unsubscribe = (): void => {
    const run = pending;
    pending = undefined;
    if (run) run();
  };
  // Compilers that lower `using` fall back to the registered symbol.
  const key = (Symbol as { dispose?: symbol }).dispose || Symbol.for('Symbol.dispose');
  return Object.defineProperty(unsubscribe, key, { value: unsubscribe }) as Unsubscribe;
}

/** `addEventListener` that returns the way to undo it. */
export function on<Events, Type extends keyof Events & string, T>(
  target: Target<Events> & T,
  type: Type,
  listener: EventListenerOrEventListenerObject<Events[Type], T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function on<T extends Target, Type extends string>(
  target: T,
  type: Type,
  listener: EventListenerOrEventListenerObject<HostEvent<T, Type>, T>,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe;
export function on(
  value: unknown,
  type: string,
  listener: unknown,
  options?: AddEventListenerOptions | boolean,
): Unsubscribe {
  const target = toAnyTarget(value, 'target');
  type = toType(type);
  requireObject(listener, 'listener');
  // A dictionary, because Node's removeEventListener ignores a bare `true`.
  const matching = { capture: !!flatten(options) };
  target.addEventListener(type, listener as EventListener, options);
  return createUnsubscribe(() => target.removeEventListener(type, listener as EventListener, matching));
}
