// An "abort" listener can stop the event before ours hears it. It cannot keep a dependent signal from aborting.
import { Cache } from '../host/builtins';
import { type Ref, createRegistry, weakly } from '../host/weak';
import type { AbortSignalLike } from '../records/options';
import { runAbortAlgorithms } from './signals';

const followers = /* @__PURE__ */ new Cache<AbortSignalLike, AbortSignalLike>();

// Node 20 keeps a dependent signal for as long as it has a listener, even when its source is gone.
const registry = /* @__PURE__ */ createRegistry<() => void>((release) => release());

/** In a function of its own, so that no closure here can hold the signal. */
function listenTo(follower: AbortSignalLike, signal: Ref<AbortSignalLike>): () => void {
  const listener = (): void => runAbortAlgorithms(signal.deref()!);
  follower.addEventListener('abort', listener);
  return () => follower.removeEventListener('abort', listener);
}

/** Has the signal's algorithms run even if its "abort" event is stopped. That needs `any()` on its class. */
export function resistStoppedAbort(signal: AbortSignalLike): void {
  const Signal = signal.constructor as { any?(signals: AbortSignalLike[]): AbortSignalLike } | undefined;
  // Without finalizers, the follower could never be let go.
  if (!registry || !Signal || !Signal.any || followers.get(signal)) return;
  const follower = Signal.any([signal]);
  followers.set(signal, follower);
  registry.register(signal, listenTo(follower, weakly(signal)));
}
