// Abort algorithms for any signal: https://dom.spec.whatwg.org/#abortsignal-abort-algorithms
// Hosts do not let us add real ones, so one "abort" listener on each signal runs all of ours. With a listener for each,
// hosts would scan a long list, and Node would warn at the eleventh.
import { Cache, Table } from '../host/collections';
import { type Ref, weakly } from '../host/weak';
import type { AbortAlgorithm } from '../records/types';
import type { AbortSignalLike } from '../types/dictionaries';

/**
 * The algorithms that one owner has on one signal, each with its steps. The owner keeps the group alive, and the signal
 * refers to it weakly. One weak reference for each owner is much cheaper than one for each algorithm.
 */
type Group = Table<AbortAlgorithm, () => void>;

/** What we have on one signal. */
interface Watcher {
  readonly signal: AbortSignalLike;
  /** It is on the signal for as long as `groups` has an entry. */
  listener: () => void;
  readonly byOwner: Cache<object, { group: Group; ref: Ref<Group> }>;
  /** The groups that have algorithms, in the order that they got their first. */
  readonly groups: Table<Ref<Group>, Ref<Group>>;
  /** The number of groups above which the collected ones are next looked for. */
  sweepAbove: number;
  /** The signal says that it is aborted, but the standard does not run its algorithms yet. */
  isPostponed: boolean;
}

const watchers = /* @__PURE__ */ new Cache<AbortSignalLike, Watcher>();

function createWatcher(signal: AbortSignalLike): Watcher {
  const watcher = { signal, byOwner: new Cache(), groups: new Table(), sweepAbove: 0, isPostponed: false } as Watcher;
  // Not a closure: minifiers move this code into its caller, where a closure would keep the first owner alive.
  watcher.listener = runIfAborted.bind(undefined, watcher);
  watchers.set(signal, watcher);
  return watcher;
}

function deleteGroup({ signal, listener, groups }: Watcher, ref: Ref<Group>): void {
  groups.delete(ref);
  if (groups.size === 0) signal.removeEventListener('abort', listener);
}

/** Forgets the groups whose owners were collected. */
function sweep(watcher: Watcher): void {
  watcher.groups.forEach((ref) => {
    if (!ref.deref()) deleteGroup(watcher, ref);
  });
}

function addGroup(watcher: Watcher, ref: Ref<Group>): void {
  const { signal, listener, groups } = watcher;
  // Sweeping each time that the table has doubled keeps the cost of an addition constant.
  if (groups.size > watcher.sweepAbove) {
    sweep(watcher);
    watcher.sweepAbove = groups.size * 2;
  }
  if (groups.size === 0) signal.addEventListener('abort', listener);
  groups.set(ref, ref);
}

function runIfAborted(watcher: Watcher): void {
  sweep(watcher);
  // Anyone can dispatch an event named "abort".
  if (!watcher.signal.aborted) return;
  watcher.groups.forEach((ref) => {
    // The sweep has just read each reference, which keeps its group alive until this task is over.
    ref.deref()!.forEach((steps, algorithm) => {
      algorithm.remove();
      steps();
    });
  });
}

/** Runs `steps` once when `signal` aborts, if `owner` is still alive by then. The signal keeps neither alive. */
export function addAbortAlgorithm(signal: AbortSignalLike, owner: object, steps: () => void): AbortAlgorithm {
  const watcher = watchers.get(signal) || createWatcher(signal);
  let entry = watcher.byOwner.get(owner);
  if (!entry) {
    const group: Group = new Table();
    entry = { group, ref: weakly(group) };
    watcher.byOwner.set(owner, entry);
  }
  const { group, ref } = entry;
  if (group.size === 0) addGroup(watcher, ref);
  const algorithm: AbortAlgorithm = {
    isOverdue: () => !watcher.isPostponed && signal.aborted,
    remove(): void {
      group.delete(algorithm);
      if (group.size === 0) deleteGroup(watcher, ref);
    },
  };
  group.set(algorithm, steps);
  return algorithm;
}

/**
 * For a caller who hears of an abort sooner, or more surely, than a listener on the signal does. If the signal is not
 * aborted, this only lets go of what collected owners left on it.
 */
export function runAbortAlgorithms(signal: AbortSignalLike): void {
  const watcher = watchers.get(signal);
  if (watcher) runIfAborted(watcher);
}

/**
 * The standard marks a dependent signal as aborted, fires its source's "abort" event, and only then runs its
 * algorithms. This keeps them from counting as overdue meanwhile, so the listeners that use the signal still run.
 */
export function postponeAbortAlgorithms(signal: AbortSignalLike): void {
  const watcher = watchers.get(signal);
  if (watcher) watcher.isPostponed = true;
}
