// What a signal knows, and the algorithms of https://dom.spec.whatwg.org/#interface-AbortSignal
import { Event } from '../classes/event';
import type { EventTarget } from '../classes/event-target';
import { dispatchTrustedEvent } from '../classes/trust';
import { Cache, makeCacheable } from '../host/collections';
import { defineHidden } from '../host/objects';
import { libraryKey } from '../host/symbols';
import { type Ref, weakly } from '../host/weak';
import { observeList } from '../listeners/observers';
import { abortReason } from '../listeners/signal-like';
import { addAbortAlgorithm, postponeAbortAlgorithms, runAbortAlgorithms } from '../listeners/signals';
import { unstoppableSignalFor } from '../listeners/stopped-abort';
import { unwrapped } from '../records/keys';
import { targetRecordOf } from '../records/target-record';
import type { AbortAlgorithm } from '../records/types';
import type { AbortSignalLike } from '../types/dictionaries';
import { Dependents } from './dependents';

type Signal = EventTarget & AbortSignalLike;

/** A signal that is not dependent, as its dependents know it. */
interface Source {
  readonly dependents: Dependents<SignalRecord>;
  /** Dependents that are marked as aborted, and have yet to fire. */
  readonly marked: SignalRecord[];
  /** Set if the signal is not ours. */
  readonly foreign?: AbortSignalLike;
}

export interface SignalRecord {
  readonly signal: Signal;
  /** Undefined until the signal is aborted. */
  reason: unknown;
  /** Made when the first dependent is. */
  asSource?: Source;
  /** Set on a dependent signal, until it is aborted. */
  dependence?: { readonly ref: Ref<SignalRecord>; readonly sources: Source[]; readonly foreign: Source[] } | undefined;
}

const signalKey = libraryKey('signal.1');
const foreignSources = new Cache<AbortSignalLike, Source>();

export function initializeSignal(signal: Signal): void {
  makeCacheable(signal);
  // Not writable, for the same reasons as a target's record.
  Object.defineProperty(signal, signalKey, { value: { signal, reason: undefined }, configurable: true });
}

export function findSignalRecord(value: unknown): SignalRecord | undefined {
  return unwrapped(Object(value), signalKey) as SignalRecord | undefined;
}

/** Has `standIn`, one of the host's signals, count as the dependent signal that it follows. */
export function standFor(standIn: object, signal: Signal): void {
  defineHidden(standIn, signalKey, findSignalRecord(signal));
}

function markDependents(source: Source, reason: unknown): void {
  for (const dependent of source.dependents.alive()) {
    const { ref, sources } = dependent.dependence!;
    dependent.reason = reason;
    dependent.dependence = undefined;
    source.marked.push(dependent);
    postponeAbortAlgorithms(dependent.signal);
    for (const each of sources) each.dependents.delete(ref);
  }
}

/** https://dom.spec.whatwg.org/#run-the-abort-steps */
function runAbortSteps({ signal }: SignalRecord): void {
  runAbortAlgorithms(signal);
  dispatchTrustedEvent(signal, new Event('abort'));
}

/** https://dom.spec.whatwg.org/#abortsignal-signal-abort */
export function signalAbort(signalRecord: SignalRecord, reason: unknown): void {
  if (signalRecord.reason !== undefined) return;
  signalRecord.reason = reason;
  const source = signalRecord.asSource;
  if (source) markDependents(source, reason);
  abortInTurn([signalRecord, ...(source ? source.marked.splice(0, source.marked.length) : [])]);
}

/** On a host with no way to show a listener's error, a dispatch throws it. The other signals must still fire. */
function abortInTurn(signalRecords: SignalRecord[]): void {
  const errors: unknown[] = [];
  for (const each of signalRecords) {
    try {
      runAbortSteps(each);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors.length > 1 ? errors : errors[0];
}

/** A host's signal tells us of its abort only after its own listeners, who may look at a dependent first. */
export function reasonOf(signalRecord: SignalRecord): unknown {
  for (const source of signalRecord.dependence ? signalRecord.dependence.foreign : []) {
    if (source.foreign!.aborted) markDependents(source, abortReason(source.foreign!));
  }
  return signalRecord.reason;
}

function createForeignSource(foreign: AbortSignalLike): Source {
  let algorithm: AbortAlgorithm | undefined;
  const dependents = new Dependents<SignalRecord>((inUse) => {
    if (inUse) algorithm = addAbortAlgorithm(unstoppableSignalFor(foreign), foreign, onAbort);
    // Once it has aborted, its marked dependents still have to fire.
    else if (!foreign.aborted) algorithm!.remove();
  });
  const source: Source = { dependents, marked: [], foreign };
  function onAbort(): void {
    markDependents(source, abortReason(foreign));
    abortInTurn(source.marked.splice(0, source.marked.length));
  }
  foreignSources.set(foreign, source);
  return source;
}

/** A dependent signal's sources stand in its place, so chains stay flat. */
function sourcesOf(signal: AbortSignalLike): Source[] {
  const signalRecord = findSignalRecord(signal);
  if (!signalRecord) return [foreignSources.get(signal) || createForeignSource(signal)];
  if (signalRecord.dependence) return signalRecord.dependence.sources;
  return [(signalRecord.asSource ||= { dependents: new Dependents(), marked: [] })];
}

/** https://dom.spec.whatwg.org/#create-a-dependent-abort-signal */
export function makeDependent(result: SignalRecord, signals: AbortSignalLike[]): void {
  for (const signal of signals) {
    const signalRecord = findSignalRecord(signal);
    result.reason = signalRecord ? reasonOf(signalRecord) : signal.aborted ? abortReason(signal) : undefined;
    if (result.reason !== undefined) return;
  }

  const ref = weakly(result);
  const sources: Source[] = [];
  for (const signal of signals) {
    for (const source of sourcesOf(signal)) if (source.dependents.add(ref)) sources.push(source);
  }
  result.dependence = { ref, sources, foreign: sources.filter(({ foreign }) => foreign) };

  // https://dom.spec.whatwg.org/#abort-signal-garbage-collection. Abort algorithms show as a listener too.
  observeList(targetRecordOf(result.signal, 'this'), 'abort', ({ size }) => {
    if (size > 1 || !result.dependence) return;
    for (const source of result.dependence.sources) source.dependents.keep(ref, size ? result : null);
  });
}
