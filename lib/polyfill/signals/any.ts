// An `AbortSignal.any` whose results are the host's own signals. Each repeats the abort of a dependent signal of ours.
import { hasOwn } from '../../host/objects';
import { ownDescriptor } from '../../host/reflection';
import { hasWeakRef } from '../../host/weak';
import { findTargetRecord } from '../../records/target-record';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { AbortController } from '../../web/abort-controller';
import { AbortSignal, type Sequence, createDependent } from '../../web/abort-signal';
import { linkOnlyWhileRetained, retainWhileListenedTo, setRetained } from '../../web/dependent-signal';
import { type SignalRecord, shareSignalRecord } from '../../web/signal-record';
import type { Installation } from '../installation';
import { watchListeners, wrapListenerMethods } from './watch-listeners';

/** Returns an object that has the method. */
export function createAny(installation: Installation, createController: () => AbortController): object {
  const seesListeners = wrapListenerMethods(installation, createController().signal);

  /** The sources must keep a result alive whenever anyone could be listening to it. */
  function retainIfHeard(signal: AbortSignalLike, record: SignalRecord): void {
    // abort-controller's signals are our targets where compat stands in for event-target-shim.
    const targetRecord = findTargetRecord(signal);
    if (!targetRecord && !seesListeners) {
      setRetained(record, true);
      return;
    }
    if (!hasWeakRef() && !keepsStateInFields(signal)) linkOnlyWhileRetained(record);
    if (targetRecord) retainWhileListenedTo(record, targetRecord);
    else watchListeners(signal, (isListenedTo) => setRetained(record, isListenedTo));
  }

  return {
    any(signals: Sequence<AbortSignalLike>): AbortSignalLike {
      const record = createDependent(signals);
      const controller = createController();
      const { signal } = controller;
      const repeatAbort = (): void => controller.abort(record.reason);
      if (record.dependence) {
        record.owner.addEventListener('abort', repeatAbort);
        retainIfHeard(signal, record);
      } else {
        repeatAbort();
      }
      shareSignalRecord(signal, record);
      if (record.dependence && !keepsStateInFields(signal)) showAbortEarly(signal);
      return signal;
    },
  };
}

/** Such a signal, as that of node-abort-controller, cannot be given our getters. */
function keepsStateInFields(signal: AbortSignalLike): boolean {
  return hasOwn(signal, 'aborted') || hasOwn(signal, 'reason');
}

/**
 * A dependent signal is aborted before its source's listeners run, and fires after them. The host's signal can only do
 * both at once, so it gets our members, which read the shared record.
 */
function showAbortEarly(signal: AbortSignalLike): void {
  for (const name of ['aborted', 'reason', 'throwIfAborted']) {
    Object.defineProperty(signal, name, { ...ownDescriptor(AbortSignal.prototype, name), enumerable: false });
  }
}
