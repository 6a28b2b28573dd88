// A signal that is not ours as a source of any(): the host's, another polyfill's, or that of another version.
// Its dependents fire after its last listener if we can tell when that is, through the host's any() or the polyfill's
// abort(). Otherwise they fire when our listener's turn comes.
import type { UseObserver } from '../collections/weak-list';
import { WeakTable } from '../host/collections';
import { abortReason } from '../listeners/signal-like';
import { addAbortAlgorithm, runAbortAlgorithms } from '../listeners/signals';
import { unstoppableSignalFor } from '../listeners/stopped-abort';
import type { AbortAlgorithm } from '../records/types/target';
import type { AbortSignalLike } from '../types/dictionaries';
import { Dependents } from './dependents';
import { currentReason, fireInOrder, markDependents, takeWaitingDependents } from './signal-abort';
import type { ForeignSource, SignalRecord } from './signal-record';

class WatchedSignal implements ForeignSource, UseObserver {
  readonly dependents: Dependents<SignalRecord> = new Dependents(this);
  waitingToFire: SignalRecord[] = [];
  abortOrder = Infinity;
  isBeingAborted = false;
  /** Whether the host has made us a signal that aborts after this one's listeners have run, whatever they do. */
  private hasUnstoppable = false;
  private knownReason: unknown = undefined;
  private algorithms: AbortAlgorithm[] = [];

  constructor(private readonly signal: AbortSignalLike) {}

  hasAborted(): boolean {
    return this.signal.aborted;
  }

  /** A signal that has no reason gets one, which all its dependents share. */
  reason(): unknown {
    if (this.knownReason === undefined) this.knownReason = abortReason(this.signal);
    return this.knownReason;
  }

  isSureToBeHeard(): boolean {
    return this.hasUnstoppable || this.isBeingAborted;
  }

  onFirstAdded(): void {
    const { signal } = this;
    const unstoppable = unstoppableSignalFor(signal);
    this.hasUnstoppable = unstoppable !== signal;
    // The signal itself always gets a listener. A host keeps the signal of a timeout, of a request or of its own any()
    // alive only while that has one.
    this.algorithms = [addAbortAlgorithm(signal, signal, () => this.hearAbortEvent())];
    if (this.hasUnstoppable) this.algorithms.push(addAbortAlgorithm(unstoppable, signal, () => this.fireDependents()));
  }

  onLastRemoved(): void {
    // Dependents also leave when they are marked as aborted, and then they still have to be fired.
    if (!this.signal.aborted) this.stopListening();
  }

  /** The standard fires dependents after all the source's listeners, so this waits if it will be told of their end. */
  private hearAbortEvent(): void {
    if (this.isSureToBeHeard()) markDependents(this, this.reason());
    else this.fireDependents();
  }

  fireDependents(): void {
    this.stopListening();
    markDependents(this, this.reason());
    fireInOrder(takeWaitingDependents(this));
  }

  private stopListening(): void {
    for (const algorithm of this.algorithms) algorithm.remove();
    this.algorithms = [];
  }
}

let abortCount = 0;

const sources = /* @__PURE__ */ new WeakTable<AbortSignalLike, WatchedSignal>();

export function foreignSourceOf(signal: AbortSignalLike): ForeignSource {
  let source = sources.get(signal);
  if (!source) {
    source = new WatchedSignal(signal);
    sources.set(signal, source);
  }
  return source;
}

/**
 * Calls `abort`, which aborts `signal`, and then aborts the signal's dependents. So they fire after all its listeners,
 * whatever those do to the event. The polyfill has the host's controllers abort this way.
 */
export function abortForeignSignal(signal: AbortSignalLike, abort: () => void): void {
  const source = sources.get(signal);
  if (source) {
    // If a listener of another source is making this call, that source was first. Reading fixes its reason.
    source.dependents.living().forEach(currentReason);
    source.abortOrder = abortCount++;
    source.isBeingAborted = true;
  }
  try {
    abort();
  } finally {
    runAbortAlgorithms(signal);
    if (source) source.isBeingAborted = false;
    if (source && signal.aborted) source.fireDependents();
  }
}
