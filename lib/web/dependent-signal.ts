// https://dom.spec.whatwg.org/#create-a-dependent-abort-signal
import { weakly } from '../host/weak';
import { observeList } from '../listeners/observers';
import { abortReason } from '../listeners/signal-like';
import type { TargetRecord } from '../records/types/target';
import type { AbortSignalLike } from '../types/dictionaries';
import { Dependents } from './dependents';
import { foreignSourceOf } from './foreign-source';
import { currentReason, findUnheardAbort } from './signal-abort';
import { type Dependence, type ForeignSource, type SignalRecord, type Source, findSignalRecord } from './signal-record';

/** Makes the signal of `record` abort when the first of `signals` does. They hold it weakly until it is retained. */
export function makeDependent(record: SignalRecord, signals: AbortSignalLike[]): void {
  for (const signal of signals) {
    record.reason = reasonIfAborted(signal);
    if (record.reason !== undefined) return;
  }

  const ref = weakly(record);
  const sources: Source[] = [];
  for (const signal of signals) {
    for (const source of sourcesOf(signal)) {
      if (source.dependents.has(ref)) continue;
      source.dependents.add(ref);
      sources.push(source);
    }
  }
  record.dependence = { ref, sources, unheardSources: sources.filter(isForeign) };
}

function reasonIfAborted(signal: AbortSignalLike): unknown {
  const record = findSignalRecord(signal);
  if (record) return currentReason(record);
  return signal.aborted ? abortReason(signal) : undefined;
}

/** A dependent signal is replaced by its sources, so a chain of any length aborts without recursion. */
function sourcesOf(signal: AbortSignalLike): Source[] {
  const record = findSignalRecord(signal);
  if (!record) return [foreignSourceOf(signal)];
  if (record.dependence) return record.dependence.sources;
  if (!record.asSource) record.asSource = { dependents: new Dependents(), waitingToFire: [] };
  return [record.asSource];
}

function isForeign(source: Source): source is ForeignSource {
  return 'hasAborted' in source;
}

let linkCount = 0;

/**
 * Without `WeakRef`, a source keeps all its dependents alive. This takes the signal off its sources for as long as it is
 * not retained. Its getters then ask them, which they can do only with foreign sources.
 */
export function linkOnlyWhileRetained(record: SignalRecord): void {
  if (!record.dependence!.sources.every(isForeign)) return;
  record.linkOrder = ++linkCount;
  setRetained(record, false);
}

function setLinked(dependence: Dependence, isLinked: boolean): void {
  // The "abort" event of a signal whose source has finished aborting lies in the past.
  const aborted = findUnheardAbort(dependence);
  const isDue = isLinked && (!aborted || aborted.isBeingAborted);
  for (const { dependents } of dependence.sources) {
    if (isDue) dependents.add(dependence.ref);
    else dependents.delete(dependence.ref);
  }
}

/** Has the sources of a dependent signal keep it alive, or cease to. */
export function setRetained({ dependence, linkOrder }: SignalRecord, isRetained: boolean): void {
  if (!dependence) return;
  if (linkOrder > 0) setLinked(dependence, isRetained);
  for (const { dependents } of dependence.sources) dependents.setRetained(dependence.ref, isRetained);
}

/**
 * https://dom.spec.whatwg.org/#abort-signal-garbage-collection. Abort algorithms count too, as they add a listener.
 * @param targetRecord That of the signal which the program listens to.
 */
export function retainWhileListenedTo(record: SignalRecord, targetRecord: TargetRecord): void {
  let isRetained = false;
  observeList(targetRecord, 'abort', (list) => {
    const hasListeners = list.size > 0;
    if (hasListeners !== isRetained) setRetained(record, hasListeners);
    isRetained = hasListeners;
  });
}
