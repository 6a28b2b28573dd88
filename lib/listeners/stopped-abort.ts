// An earlier "abort" listener can stop the event before ours hears it. But it cannot keep a dependent signal from
// aborting, so where the signal's class has `any()`, we make a dependent and listen to that too.
import { canDeleteOnceCollected } from '../collections/weak-list';
import { WeakTable } from '../host/collections';
import { privateKey } from '../host/private-key';
import type { AbortSignalLike } from '../types/dictionaries';
import { addAbortAlgorithm, runAbortAlgorithms } from './signals';

interface SignalClass {
  any?(signals: AbortSignalLike[]): AbortSignalLike;
}

/**
 * Marks a class whose `any` the library made. Its dependents hear no more than our own listener does. The mark is not on
 * the function, which a spy may replace.
 */
export const ourAnyKey = /* @__PURE__ */ privateKey('any');

const dependents = /* @__PURE__ */ new WeakTable<AbortSignalLike, AbortSignalLike>();
const resistingSignals = /* @__PURE__ */ new WeakTable<AbortSignalLike, boolean>();

/**
 * A signal that aborts after `signal` has, even if that one's event is stopped. Where none can be made, it is `signal`
 * itself. Algorithms that are added to it must have `signal` as their owner.
 */
export function unstoppableSignalFor(signal: AbortSignalLike): AbortSignalLike {
  const Signal = signal.constructor as SignalClass | undefined;
  // Node 20 keeps a dependent alive for as long as it has a listener, so ours must go once `signal` is collected.
  if (!canDeleteOnceCollected() || !Signal?.any || ourAnyKey in Signal) return signal;
  let dependent = dependents.get(signal);
  if (!dependent) {
    try {
      dependent = Signal.any([signal]);
    } catch {
      // Node 20 throws for a result of its any() whose source is in the middle of aborting.
      return signal;
    }
    dependents.set(signal, dependent);
  }
  return dependent;
}

/** Has the signal's algorithms run even if its "abort" event is stopped. */
export function resistStoppedAbort(signal: AbortSignalLike): void {
  const unstoppable = unstoppableSignalFor(signal);
  if (unstoppable === signal || resistingSignals.get(signal)) return;
  resistingSignals.set(signal, true);
  addAbortAlgorithm(unstoppable, signal, () => runAbortAlgorithms(signal));
}
