// Aborting a signal, and the signals that depend on it: https://dom.spec.whatwg.org/#abortsignal-signal-abort
// An abort first marks the source and all its dependents as aborted. The source then runs its algorithms and fires its
// event, and each dependent does the same, in the order that they were made.
import { Event } from '../classes/event';
import { dispatchTrustedEvent } from '../classes/trust';
import { throwAll } from '../listeners/errors';
import { postponeAbortAlgorithms, runAbortAlgorithms } from '../listeners/signals';
import type { Dependence, ForeignSource, SignalRecord, Source } from './signal-record';

export function signalAbort(record: SignalRecord, reason: unknown): void {
  if (record.reason !== undefined) return;
  record.reason = reason;
  const source = record.asSource;
  if (source) markDependents(source, reason);
  fireInOrder(source ? [record, ...takeWaitingDependents(source)] : [record]);
}

/**
 * The abort reason, or undefined. A listener of a foreign source may run before we hear of the abort, and must find
 * the dependent aborted already, so this asks the sources.
 */
export function currentReason(record: SignalRecord): unknown {
  if (record.reason === undefined && record.dependence) {
    const source = findUnheardAbort(record.dependence);
    if (source) record.reason = source.reason();
  }
  return record.reason;
}

/** The first source to have aborted, as far as we can tell. */
export function findUnheardAbort({ unheardSources }: Dependence): ForeignSource | undefined {
  let first: ForeignSource | undefined;
  for (const source of unheardSources) {
    if (source.hasAborted() && (!first || source.abortOrder < first.abortOrder)) first = source;
  }
  return first;
}

/** Gives the dependents of an aborted source their reason, and queues them in its `waitingToFire`. */
export function markDependents(source: Source, reason: unknown): void {
  for (const dependent of source.dependents.living()) {
    const dependence = dependent.dependence!;
    dependence.unheardSources = dependence.unheardSources.filter((other) => other !== source);

    // Take `any([a, b])`, where `a` is the host's, and a listener of `a` aborts `b` before our listener on `a` has run.
    // We hear of `b` first, but `a` aborted first, so the reason is that of `a`. The dependent's event is left to `a`
    // too, unless a listener could keep us from hearing of `a`.
    const earlier = findUnheardAbort(dependence);
    if (earlier && earlier.isSureToBeHeard()) {
      source.dependents.delete(dependence.ref);
      continue;
    }

    if (dependent.reason === undefined) dependent.reason = earlier ? earlier.reason() : reason;
    dependent.dependence = undefined;
    source.waitingToFire.push(dependent);
    postponeAbortAlgorithms(dependent.owner);
    for (const each of dependence.sources) each.dependents.delete(dependence.ref);
  }
}

export function takeWaitingDependents(source: Source): SignalRecord[] {
  const waiting = source.waitingToFire;
  source.waitingToFire = [];
  // A signal that is linked on demand has joined its sources late, but fires in the order that it was made.
  return waiting.some(({ linkOrder }) => linkOrder > 0) ? waiting.sort((a, b) => a.linkOrder - b.linkOrder) : waiting;
}

/**
 * https://dom.spec.whatwg.org/#run-the-abort-steps, for each signal. On a host with no way to show a listener's
 * error, a dispatch throws it. The later signals still fire, and then the error is thrown, or an array of several.
 */
export function fireInOrder(records: SignalRecord[]): void {
  const errors: unknown[] = [];
  for (const { owner: signal } of records) {
    try {
      runAbortAlgorithms(signal);
      dispatchTrustedEvent(signal, new Event('abort'));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throwAll(errors);
}
