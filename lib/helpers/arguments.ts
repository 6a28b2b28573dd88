import { toSignal } from '../core/abort';
import type { EventTarget } from '../core/event-target';
import type { AbortSignalLike } from '../core/types';
import { requireObject, wrongType } from '../core/webidl';
import { ExceptionCode, domException } from '../host/dom-exception';
import { isObject } from '../host/objects';

/** Accepts anything that has a target's methods. */
export function toAnyTarget(value: unknown, argument: string): EventTarget {
  const target = value as Partial<EventTarget>;
  if (isObject(target) && target.addEventListener && target.removeEventListener && target.dispatchEvent) {
    return target as EventTarget;
  }
  return wrongType(argument, 'an EventTarget', value);
}

export function readSignal(options: { signal?: AbortSignalLike | undefined }): AbortSignalLike | undefined {
  requireObject(options, 'options');
  return toSignal(options.signal);
}

/** Older signals have no reason. */
export function abortReason({ reason }: AbortSignalLike): unknown {
  return reason === undefined ? domException('AbortError', ExceptionCode.Abort, 'The signal was aborted') : reason;
}
