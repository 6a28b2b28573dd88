// Completes a host's own AbortController and AbortSignal. They cannot be replaced, since its fetch insists on them.
import { globals } from '../host/globals';
import { defineHidden, hasMember, hasOwn } from '../host/objects';
import { attach } from '../host/symbols';
import { abortReason } from '../listeners/signal-like';
import { ourAnyKey } from '../listeners/stopped-abort';
import type { AbortSignalLike } from '../types/dictionaries';
import type { AbortController } from '../web/abort-controller';
import { AbortSignal, type Sequence } from '../web/abort-signal';
import { abortForeignSignal } from '../web/foreign-source';
import { shareSignalRecord } from '../web/signal-record';
import { ExceptionCode, domException } from '../webidl/errors';
import {
  type Method,
  SideTable,
  addAttribute,
  addMissingMembers,
  canPatch,
  replaceMethod,
  withPrefix,
} from './patching';

type Controller = typeof AbortController;

const reasons = /* @__PURE__ */ new SideTable<unknown>('reason');

/**
 * Adds the members that are missing, and returns their names.
 * @param sample One of the host's controllers, which this uses up.
 */
export function completeSignals(sample: AbortController): string[] {
  const HostController = globals.AbortController as Controller;
  const HostSignal = sample.signal.constructor as { prototype: object };
  if (!canPatch(HostSignal) || !canPatch(HostSignal.prototype)) return [];
  const added: string[] = [];

  const canWrapAbort = !hasOwn(sample, 'abort') && canPatch(HostController.prototype);
  const addsReason = canWrapAbort && lacksReason(sample);
  if (addsReason || (canWrapAbort && !hasMember(HostSignal, 'any'))) {
    wrapAbort(HostController.prototype, addsReason);
    added.push('AbortController.prototype.abort');
  }
  if (addsReason) {
    addAttribute(HostSignal.prototype, 'reason', readReason);
    added.push('AbortSignal.prototype.reason');
    // The static abort() of such a host drops its argument, so it is replaced below.
    delete (HostSignal as { abort?: unknown }).abort;
  }
  return [
    ...added,
    ...withPrefix('AbortSignal.prototype.', addMissingMembers(HostSignal.prototype, signalMethods)),
    ...withPrefix('AbortSignal.', addMissingMembers(HostSignal, createStatics(HostController))),
  ];
}

/** Some hosts keep `reason` on each signal, and some only from its abort on, so the prototype does not tell. */
function lacksReason(sample: AbortController): boolean {
  if (hasMember(sample.signal, 'reason')) return false;
  sample.abort('test');
  return !hasMember(sample.signal, 'reason');
}

function readReason(signal: AbortSignalLike): unknown {
  if (!signal.aborted) return undefined;
  // The host may have aborted it without a controller.
  keepReason(signal, undefined);
  return reasons.get(signal);
}

function keepReason(signal: AbortSignalLike, reason: unknown): void {
  if (reasons.get(signal) === undefined) reasons.set(signal, abortReason({ reason }));
}

/** Has the host's `abort` fire the results of our `any()` in the standard's order, and keep its argument if need be. */
function wrapAbort(prototype: object, keepsReason: boolean): void {
  const hostAbort = (prototype as { abort: Method }).abort;
  const methods = {
    abort(this: AbortController | undefined, ...args: unknown[]): void {
      const signal = this && this.signal;
      const callHost = (): void => void hostAbort.apply(this, args);
      if (!signal || signal.aborted) {
        callHost();
        return;
      }
      if (keepsReason) keepReason(signal, args[0]);
      abortForeignSignal(signal, callHost);
    },
  };

  replaceMethod(prototype, 'abort', methods.abort);
}

const signalMethods = {
  throwIfAborted(this: AbortSignalLike): void {
    if (this.aborted) throw this.reason;
  },
};

function createStatics(HostController: Controller): object {
  /** One of the host's signals, which aborts when ours does. */
  function repeat(ours: AbortSignal, getReason: () => unknown): AbortSignalLike {
    const controller = new HostController();
    if (ours.aborted) controller.abort(getReason());
    else ours.onabort = () => controller.abort(getReason());
    return controller.signal;
  }

  const statics = {
    abort(): AbortSignalLike {
      const controller = new HostController();
      controller.abort(arguments[0]);
      return controller.signal;
    },
    timeout(milliseconds: number): AbortSignalLike {
      const createReason = (): Error => domException('TimeoutError', ExceptionCode.Timeout, 'The signal timed out');
      return repeat(AbortSignal.timeout(milliseconds), createReason);
    },
    any(signals: Sequence<AbortSignalLike>): AbortSignalLike {
      const ours = AbortSignal.any(signals);
      const signal = repeat(ours, () => ours.reason);
      shareSignalRecord(signal, ours);
      if (!ours.aborted) showAbortEarly(signal, ours);
      return signal;
    },
  };
  attach(statics.any, ourAnyKey, true);
  return statics;
}

/**
 * A dependent signal is aborted before its source's listeners run, and fires after them. The host's signal can only do
 * both at once, so it gets own members that answer for ours. That is not possible if the host keeps its state there.
 */
function showAbortEarly(signal: AbortSignalLike, ours: AbortSignal): void {
  if (hasOwn(signal, 'aborted') || hasOwn(signal, 'reason')) return;
  Object.defineProperty(signal, 'aborted', { get: () => ours.aborted, configurable: true });
  Object.defineProperty(signal, 'reason', { get: () => ours.reason, configurable: true });
  defineHidden(signal, 'throwIfAborted', () => ours.throwIfAborted());
}
