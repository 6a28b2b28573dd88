import { type Unhook, addAbortStep } from '../core/abort';
import type { Event } from '../core/event';
import { toType } from '../core/webidl';
import type { AbortSignalLike } from '../core/types';
import { abortReason, toAnyTarget } from './arguments';

/**
 * Passes events to `receive` until it calls `stop`, or the signal aborts and `fail` gets the reason.
 * Either way, nothing is left on the target or on the signal. Returns `stop`.
 */
export function listen(
  value: unknown,
  type: string,
  signal: AbortSignalLike | undefined,
  receive: (event: Event, stop: () => void) => void,
  fail: (reason: unknown) => void,
): () => void {
  const target = toAnyTarget(value, 'target');
  type = toType(type);
  let unhook: Unhook | undefined;

  function stop(): void {
    target.removeEventListener(type, listener);
    if (unhook) unhook(listener);
  }

  function abort(): void {
    stop();
    fail(abortReason(signal!));
  }

  function listener(event: Event): void {
    // An earlier "abort" listener may be what dispatches.
    if (signal && signal.aborted) abort();
    else receive(event, stop);
  }

  if (signal && signal.aborted) {
    fail(abortReason(signal));
  } else {
    // The signal comes first: an observer of the target may dispatch as soon as the listener is added.
    unhook = signal && addAbortStep(signal, listener, abort);
    target.addEventListener(type, listener);
  }
  return stop;
}
