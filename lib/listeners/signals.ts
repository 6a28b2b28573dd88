// Abort algorithms for any signal: https://dom.spec.whatwg.org/#abortsignal-abort-algorithms
// Hosts do not let us add real ones, so one "abort" listener on each signal runs all of ours. With a listener for each,
// hosts would scan a long list, and Node would warn at the eleventh.
import { type UseObserver, WeakList } from '../collections/weak-list';
import { Table, WeakTable } from '../host/collections';
import { type Ref, weakly } from '../host/weak';
import type { AbortAlgorithm } from '../records/types/target';
import type { AbortSignalLike } from '../types/dictionaries';

/**
 * The algorithms that one owner has on one signal, each with its steps. The owner keeps the group alive, and the signal
 * refers to it weakly. One weak reference for each owner is much cheaper than one for each algorithm.
 */
type Group = Table<AbortAlgorithm, () => void>;

/** What we have on one signal. */
class Watcher implements UseObserver {
  readonly byOwner = new WeakTable<object, { group: Group; ref: Ref<Group> }>();
  /** The groups that have algorithms, in the order that they got their first. */
  readonly groups: WeakList<Group> = new WeakList(this);
  /** The signal says that it is aborted, but the standard does not run its algorithms yet. */
  isPostponed = false;
  /**
   * It is on the signal for as long as `groups` has an entry. It is no closure, because minifiers move code into its
   * caller, where a closure would keep the first owner alive.
   */
  private readonly listener = this.runIfAborted.bind(this);

  constructor(private readonly signal: AbortSignalLike) {}

  onFirstAdded(): void {
    this.signal.addEventListener('abort', this.listener);
  }

  onLastRemoved(): void {
    this.signal.removeEventListener('abort', this.listener);
  }

  runIfAborted(): void {
    // Anyone can dispatch an event named "abort".
    if (!this.signal.aborted) return;
    for (const group of this.groups.living()) {
      group.forEach((steps, algorithm) => {
        algorithm.remove();
        steps();
      });
    }
  }
}

const watchers = /* @__PURE__ */ new WeakTable<AbortSignalLike, Watcher>();

function createWatcher(signal: AbortSignalLike): Watcher {
  const watcher = new Watcher(signal);
  watchers.set(signal, watcher);
  return watcher;
}

/** Runs `steps` once when `signal` aborts, if `owner` is still alive by then. The signal keeps neither alive. */
export function addAbortAlgorithm(signal: AbortSignalLike, owner: object, steps: () => void): AbortAlgorithm {
  const watcher = watchers.get(signal) || createWatcher(signal);
  let entry = watcher.byOwner.get(owner);
  if (!entry) {
    const group: Group = new Table();
    entry = { group, ref: weakly(group) };
    watcher.byOwner.set(owner, entry);
    // Our listener has to leave the signal with the last owner. A result of `any()` is kept for as long as it has one.
    watcher.groups.deleteOnceCollected(entry.ref);
  }
  const { group, ref } = entry;
  if (group.size === 0) watcher.groups.add(ref);
  const algorithm: AbortAlgorithm = {
    isOverdue: () => !watcher.isPostponed && signal.aborted,
    remove(): void {
      group.delete(algorithm);
      if (group.size === 0) watcher.groups.delete(ref);
    },
  };
  group.set(algorithm, steps);
  return algorithm;
}

/** For a caller who hears of an abort sooner, or more surely, than a listener on the signal does. */
export function runAbortAlgorithms(signal: AbortSignalLike): void {
  watchers.get(signal)?.runIfAborted();
}

/**
 * The standard marks a dependent signal as aborted, fires its source's "abort" event, and only then runs its
 * algorithms. This keeps them from counting as overdue meanwhile, so the listeners that use the signal still run.
 */
export function postponeAbortAlgorithms(signal: AbortSignalLike): void {
  const watcher = watchers.get(signal);
  if (watcher) watcher.isPostponed = true;
}
