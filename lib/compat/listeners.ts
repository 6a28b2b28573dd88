// addEventListener and removeEventListener with event-target-shim's leniency and warnings.
import { toSignal } from '../core/abort';
import { checkCallback, flatten, flattenMore } from '../core/listener-arguments';
import { type Listener, ListenerFlag, type Run, addListener, removeCallback } from '../core/listener-list';
import type { TargetState } from '../core/target-state';
import type { AbortSignalLike, AddEventListenerOptions, EventListenerObject } from '../core/types';
import { isObject } from '../host/objects';
import { guard } from './errors';
import { WarningCode, warn } from './warnings';

function checkListener(callback: unknown): void {
  checkCallback(callback);
  if (
    typeof callback !== 'function' &&
    !(callback && typeof (callback as EventListenerObject).handleEvent === 'function')
  ) {
    warn(WarningCode.InvalidListener, callback);
  }
}

function toRun(callback: Run | EventListenerObject): Run {
  if (typeof callback === 'function') return callback;
  return (event) => typeof callback.handleEvent === 'function' && callback.handleEvent(event);
}

function warnOfDuplicate(existing: Listener, flags: ListenerFlag, signal: AbortSignalLike | undefined): void {
  warn(WarningCode.DuplicateListener, flags & ListenerFlag.Capture ? 'capture' : 'bubble', existing.callback);
  const changed = existing.flags ^ flags;
  if (changed & ListenerFlag.Passive) warn(WarningCode.OptionIgnored, 'passive');
  if (changed & ListenerFlag.Once) warn(WarningCode.OptionIgnored, 'once');
  if (existing.signal !== signal) warn(WarningCode.OptionIgnored, 'signal');
}

export function add(
  state: TargetState,
  type: string,
  callback: unknown,
  options: AddEventListenerOptions | boolean | undefined,
): void {
  checkListener(callback);
  if (callback == null) return;
  const flags = flatten(options) | (isObject(options) ? flattenMore(options) : ListenerFlag.None);
  const signal = toSignal((isObject(options) && options.signal) || undefined);
  const existing = addListener(state, type, callback, guard(toRun(callback as Run)), flags, signal);
  if (existing) warnOfDuplicate(existing, flags, signal);
}

export function remove(state: TargetState, type: string, callback: unknown, options: unknown): void {
  checkListener(callback);
  removeCallback(state, type, callback, flatten(options));
}
