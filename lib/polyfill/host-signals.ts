// Completes a host's own AbortController and AbortSignal, whose objects its fetch and its targets insist on.
import { defineHidden, hasMember, hasOwn } from '../host/objects';
import { attach, libraryKey } from '../host/symbols';
import { abortReason } from '../listeners/signal-like';
import { ourAnyKey } from '../listeners/stopped-abort';
import type { AbortSignalLike } from '../types/dictionaries';
import { type AbortController, AbortSignal, type Sequence } from '../web/abort';
import { standFor } from '../web/signal-graph';
import { domException, ExceptionCode } from '../webidl/errors';

const reasonKey: unique symbol = libraryKey('reason') as never;

type HostSignal = AbortSignalLike & { [reasonKey]?: unknown };

function keepReason(signal: HostSignal, reason: unknown): void {
  if (!hasOwn(signal, reasonKey)) defineHidden(signal, reasonKey, abortReason({ reason }));
}

/** Adds the members that are missing, and returns their names. */
export function completeSignals(HostController: typeof AbortController): string[] {
  const HostSignal = new HostController().signal.constructor;
  const added: string[] = [];

  function complete(holder: object, prefix: string, members: object): void {
    for (const name of Object.keys(members).filter((member) => !hasMember(holder, member))) {
      Object.defineProperty(holder, name, Object.getOwnPropertyDescriptor(members, name)!);
      added.push(prefix + name);
    }
  }

  /** One of the host's signals, which aborts when ours does. */
  function follow(ours: AbortSignal, reasonOf = (): unknown => ours.reason): HostSignal {
    const controller = new HostController();
    if (ours.aborted) controller.abort(reasonOf());
    else ours.onabort = () => controller.abort(reasonOf());
    return controller.signal;
  }

  if (!hasMember(HostSignal.prototype, 'reason')) {
    const { abort } = HostController.prototype;
    HostController.prototype.abort = function (this: AbortController): void {
      if (!this.signal.aborted) keepReason(this.signal, arguments[0]);
      abort.call(this);
    };
    added.push('AbortController.prototype.abort');
  }

  complete(HostSignal.prototype, 'AbortSignal.prototype.', {
    get reason(): unknown {
      const signal = this as unknown as HostSignal;
      // The host may have aborted it without a controller.
      if (signal.aborted) keepReason(signal, undefined);
      return signal[reasonKey];
    },
    throwIfAborted(this: HostSignal): void {
      if (this.aborted) throw this.reason;
    },
  });

  const statics = {
    abort(): HostSignal {
      const controller = new HostController();
      controller.abort(arguments[0]);
      return controller.signal;
    },
    timeout: (milliseconds: number): HostSignal =>
      follow(AbortSignal.timeout(milliseconds), () =>
        domException('TimeoutError', ExceptionCode.Timeout, 'The signal timed out'),
      ),
    any(signals: Sequence<AbortSignalLike>): HostSignal {
      const ours = AbortSignal.any(signals);
      const signal = follow(ours);
      standFor(signal, ours);
      return signal;
    },
  };
  attach(statics.any, ourAnyKey, true);
  // An older abort() takes no reason.
  if (added[0] === 'AbortController.prototype.abort') delete (HostSignal as { abort?: unknown }).abort;
  complete(HostSignal, 'AbortSignal.', statics);
  return added;
}
