// The state of one of our abort signals: https://dom.spec.whatwg.org/#interface-AbortSignal
import type { EventTarget } from '../classes/event-target';
import { prepareWeakKey } from '../host/collections';
import { defineHidden } from '../host/objects';
import { privateKey } from '../host/private-key';
import type { Ref } from '../host/weak';
import { ownRecord, proxySentinel } from '../records/keys';
import type { OwnedRecord } from '../records/types/target';
import type { AbortSignalLike } from '../types/dictionaries';
import type { Dependents } from './dependents';

type Signal = EventTarget & AbortSignalLike;

/** A signal that others depend on, and that depends on none itself. */
export interface Source {
  readonly dependents: Dependents<SignalRecord>;
  /** The dependents that this source has aborted, and whose "abort" events are still to be fired. */
  waitingToFire: SignalRecord[];
}

/** A source that is not one of our signals. We hear of its abort only after some of its listeners have run. */
export interface ForeignSource extends Source {
  /** Of two sources that the polyfill has seen abort, the earlier has the lower number. Otherwise it is Infinity. */
  readonly abortOrder: number;
  /** True while the polyfill's `abort` is at work on the signal. */
  readonly isBeingAborted: boolean;
  hasAborted(): boolean;
  reason(): unknown;
  /** Whether we will hear of its abort even if a listener stops the event. */
  isSureToBeHeard(): boolean;
}

/** What ties a result of `any()` to its sources. */
export interface Dependence {
  /** The entry that stands for the signal in each source's dependents. */
  readonly ref: Ref<SignalRecord>;
  readonly sources: Source[];
  /** Those of `sources` that are foreign, and of whose abort we have not heard. */
  unheardSources: ForeignSource[];
}

export interface SignalRecord extends OwnedRecord {
  readonly owner: Signal;
  /** Undefined until the signal is aborted. */
  reason: unknown;
  /** Made when the signal gets its first dependent. */
  asSource: Source | undefined;
  /** Set on a result of `any()`, until one of its sources has aborted it. */
  dependence: Dependence | undefined;
  /** Zero, unless the signal is among its sources' dependents only while it is retained. Then it counts such signals. */
  linkOrder: number;
}

const signalKey = /* @__PURE__ */ privateKey('signal');

export function initializeSignal(signal: Signal): void {
  prepareWeakKey(signal);
  const record: SignalRecord = {
    proxySentinel,
    owner: signal,
    reason: undefined,
    asSource: undefined,
    dependence: undefined,
    linkOrder: 0,
  };
  // Hidden and read-only like a target's record, so that neither a spread copy nor a proxy gets one of its own.
  Object.defineProperty(signal, signalKey, { value: record, configurable: true });
}

export function findSignalRecord(value: unknown): SignalRecord | undefined {
  return ownRecord(value, signalKey, (value as Record<symbol, SignalRecord> | null | undefined)?.[signalKey]);
}

/** Makes `any()` treat `hostSignal` as it would treat the signal of `record`, whose abort the host's signal repeats. */
export function shareSignalRecord(hostSignal: object, record: SignalRecord): void {
  defineHidden(hostSignal, signalKey, record);
}
