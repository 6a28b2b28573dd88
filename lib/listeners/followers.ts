// An "abort" listener can stop the event before ours hears it. It cannot keep a dependent signal from aborting.
import { Cache, libraryKey } from '../host/builtins';
import { createRegistry } from '../host/weak';
import type { AbortSignalLike } from '../records/options';
import { addAbortAlgorithm, runAbortAlgorithms } from './signals';

/** Marks an `any` of the library's own making, which hears no more than we do. */
export const ourAnyKey = /* @__PURE__ */ libraryKey('any');

const followers = /* @__PURE__ */ new Cache<AbortSignalLike, AbortSignalLike>();

// Node 20 keeps a dependent signal for as long as it has a listener. Once its source is gone, a run sweeps ours out.
const registry = /* @__PURE__ */ createRegistry(runAbortAlgorithms);

/**
 * A signal that aborts once the listeners of `signal` have run, or else `signal` itself.
 * Its algorithms must have `signal` for their owner.
 */
export function followerOf(signal: AbortSignalLike): AbortSignalLike {
  const Signal = signal.constructor as { any?(signals: AbortSignalLike[]): AbortSignalLike } | undefined;
  if (!registry || !Signal || !Signal.any || ourAnyKey in Signal.any) return signal;
  if (!followers.get(signal)) {
    const follower = Signal.any([signal]);
    followers.set(signal, follower);
    registry.register(signal, follower);
  }
  return followers.get(signal)!;
}

/** Has the signal's algorithms run even if its "abort" event is stopped. That needs `any()` on its class. */
export function resistStoppedAbort(signal: AbortSignalLike): void {
  const follower = followerOf(signal);
  if (follower !== signal) addAbortAlgorithm(follower, signal, signal, () => runAbortAlgorithms(signal));
}
