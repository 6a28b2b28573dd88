// https://dom.spec.whatwg.org/#create-a-dependent-abort-signal
import { weakly } from '../host/weak';
import { observeList } from '../listeners/observers';
import { abortReason } from '../listeners/signal-like';
import { targetRecordOf } from '../records/target-record';
import type { AbortSignalLike } from '../types/dictionaries';
import { Dependents } from './dependents';
import { foreignSourceOf } from './foreign-source';
import { currentReason } from './signal-abort';
import { type ForeignSource, type SignalRecord, type Source, findSignalRecord } from './signal-record';

/** Makes the signal of `record` abort when the first of `signals` does. */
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
  retainWhileListenedTo(record);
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

/** https://dom.spec.whatwg.org/#abort-signal-garbage-collection. Abort algorithms count too, as they add a listener. */
function retainWhileListenedTo(record: SignalRecord): void {
  let isRetained = false;
  observeList(targetRecordOf(record.signal, 'this'), 'abort', (list) => {
    const hasListeners = list.size > 0;
    if (hasListeners === isRetained || !record.dependence) return;
    isRetained = hasListeners;
    const { ref, sources } = record.dependence;
    for (const { dependents } of sources) dependents.setRetained(ref, isRetained);
  });
}
