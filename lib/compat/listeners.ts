// addEventListener and removeEventListener with event-target-shim's leniency and warnings.
import type { EventListenerObject } from '../classes/event-and-target';
import { isObject } from '../host/objects';
import { addListener, removeCallback } from '../listeners/list';
import { checkCallback, flatten, flattenMore } from '../listeners/options';
import { toSignal } from '../listeners/signals';
import type { AbortSignalLike, AddEventListenerOptions } from '../records/options';
import { type Listener, ListenerFlag, type Run, type TargetRecord } from '../records/types';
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

function toRun(callback: Run | EventListenerObject<object>): Run {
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
  targetRecord: TargetRecord,
  type: string,
  callback: unknown,
  options: AddEventListenerOptions | boolean | undefined,
): void {
  checkListener(callback);
  if (callback == null) return;
  const flags = flatten(options) | (isObject(options) ? flattenMore(options) : ListenerFlag.None);
  const signal = toSignal((isObject(options) && options.signal) || undefined);
  const existing = addListener(targetRecord, type, callback, guard(toRun(callback as Run)), flags, signal);
  if (existing) warnOfDuplicate(existing, flags, signal);
}

export function remove(targetRecord: TargetRecord, type: string, callback: unknown, options: unknown): void {
  checkListener(callback);
  removeCallback(targetRecord, type, callback, flatten(options));
}
