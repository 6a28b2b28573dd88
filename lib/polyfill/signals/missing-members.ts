// Completes a host's own AbortController and AbortSignal. They cannot be replaced, since its fetch insists on them.
import { readGlobal } from '../../host/globals';
import { defineHidden, hasMember, hasOwn } from '../../host/objects';
import { ownDescriptor } from '../../host/reflection';
import { abortReason } from '../../listeners/signal-like';
import { ourAnyKey } from '../../listeners/stopped-abort';
import type { AbortSignalLike } from '../../types/dictionaries';
import type { AbortController } from '../../web/abort-controller';
import { AbortSignal } from '../../web/abort-signal';
import { abortForeignSignal } from '../../web/foreign-source';
import { markAsOurTimeout } from '../../web/our-timeouts';
import { ExceptionCode, domException } from '../../webidl/errors';
import type { Installation } from '../installation';
import { type Method, SideTable, addAttribute, canPatch, replaceMethod } from '../patching';
import { createAny } from './any';

type Controller = typeof AbortController;

const reasons = /* @__PURE__ */ new SideTable<unknown>('reason');

/**
 * Adds the members that are missing.
 * @param sample One of the host's controllers, which this uses up.
 */
export function completeSignals(installation: Installation, sample: AbortController): void {
  const HostController = readGlobal('AbortController') as Controller;
  const HostSignal = sample.signal.constructor as { prototype: object; abort?: unknown };
  if (!canPatch(HostSignal) || !canPatch(HostSignal.prototype)) return;

  const abortName = 'AbortController.prototype.abort';
  const canWrapAbort = installation.allows(abortName) && !hasOwn(sample, 'abort') && canPatch(HostController.prototype);
  const addsReason = canWrapAbort && installation.allows('AbortSignal.prototype.reason') && lacksReason(sample);
  const addsAny = installation.allows('AbortSignal.any') && !hasMember(HostSignal, 'any');
  if (addsReason || (canWrapAbort && addsAny)) {
    installation.patch([abortName], () => wrapAbort(HostController.prototype, addsReason));
  }
  if (addsReason) {
    installation.patch(['AbortSignal.prototype.reason'], () =>
      addAttribute(HostSignal.prototype, 'reason', readReason),
    );
    // The static abort() of such a host drops its argument, so it is replaced below.
    if (installation.allows('AbortSignal.abort')) delete HostSignal.abort;
  }
  const createController = controllerFactory(HostController);
  addMissingMembers(installation, 'AbortSignal.prototype', HostSignal.prototype, signalMethods);
  addMissingMembers(installation, 'AbortSignal', HostSignal, createStatics(createController));
  if (addsAny) {
    addMissingMembers(installation, 'AbortSignal', HostSignal, createAny(installation, createController));
    defineHidden(HostSignal, ourAnyKey, true);
  }
}

/** Copies each of `members` that `holder` neither has nor inherits. */
function addMissingMembers(installation: Installation, owner: string, holder: object, members: object): void {
  for (const name of Object.keys(members)) {
    if (hasMember(holder, name)) continue;
    installation.patch([`${owner}.${name}`], () => Object.defineProperty(holder, name, ownDescriptor(members, name)!));
  }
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

/** The controllers behind our static methods keep today's `abort`, so that a later spy counts only the program's calls. */
function controllerFactory(HostController: Controller): () => AbortController {
  const { abort } = HostController.prototype;
  return () => {
    const controller = new HostController();
    if (!hasOwn(controller, 'abort')) defineHidden(controller, 'abort', abort);
    return controller;
  };
}

function createStatics(createController: () => AbortController): object {
  const statics = {
    abort(): AbortSignalLike {
      const controller = createController();
      controller.abort(arguments[0]);
      return controller.signal;
    },
    timeout(milliseconds: number): AbortSignalLike {
      const controller = createController();
      const ours = AbortSignal.timeout(milliseconds);
      function abort(): void {
        const reason = domException('TimeoutError', ExceptionCode.Timeout, 'The signal timed out');
        controller.abort(markAsOurTimeout(reason));
      }
      // A test's fake timer may have run at once.
      if (ours.aborted) abort();
      else ours.onabort = abort;
      return controller.signal;
    },
  };
  markAsOurTimeout(statics.timeout);
  return statics;
}
