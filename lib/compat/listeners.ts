// addEventListener and removeEventListener with event-target-shim's leniency and warnings.
import type { EventListenerObject } from '../classes/event-and-target';
import { isObject } from '../host/objects';
import { addListener, removeCallback } from '../listeners/list';
import { checkCallback, flatten, flattenMore } from '../listeners/options';
import { toSignal } from '../listeners/signals';
import type { AbortSignalLike, AddEventListenerOptions } from '../records/options';
import { targetRecordOf } from '../records/target-record';
import { type Listener, ListenerFlag, type Run } from '../records/types';
import { guard } from './errors';
import { WarningCode, warn } from './warnings';

/** For a callback that is no function. */
function checkListenerObject(callback: unknown): void {
  checkCallback(callback);
  if (!callback || typeof (callback as EventListenerObject).handleEvent !== 'function') {
    warn(WarningCode.InvalidListener, callback);
  }
}

/** Unlike the core's, it passes over an object that has no `handleEvent` method. */
function runLeniently(callback: EventListenerObject<object>): Run {
  return (event) => typeof callback.handleEvent === 'function' && callback.handleEvent(event);
}

function toText(type: unknown): string {
  return typeof type === 'string' ? type : String(type);
}

function warnOfDuplicate(existing: Listener, flags: ListenerFlag, signal: AbortSignalLike | undefined): void {
  warn(WarningCode.DuplicateListener, flags & ListenerFlag.Capture ? 'capture' : 'bubble', existing.callback);
  const changed = existing.flags ^ flags;
  if (changed & ListenerFlag.Passive) warn(WarningCode.OptionIgnored, 'passive');
  if (changed & ListenerFlag.Once) warn(WarningCode.OptionIgnored, 'once');
  if (existing.signal !== signal) warn(WarningCode.OptionIgnored, 'signal');
}

// A function with no options is let through with no further call. On Hermes, each call is a tenth of the time.
export function addEventListener(
  this: unknown,
  type: unknown,
  callback: unknown,
  options?: AddEventListenerOptions | boolean,
): void {
  const targetRecord = targetRecordOf(this, 'this');
  const name = toText(type);
  let run = callback as Run;
  if (typeof callback !== 'function') {
    checkListenerObject(callback);
    if (callback == null) return;
    run = runLeniently(callback as EventListenerObject<object>);
  }
  let flags = options ? flatten(options) : ListenerFlag.None;
  let signal: AbortSignalLike | undefined;
  if (isObject(options)) {
    flags |= flattenMore(options);
    signal = toSignal(options.signal || undefined);
  }
  const existing = addListener(targetRecord, name, callback, guard(run), flags, signal);
  if (existing) warnOfDuplicate(existing, flags, signal);
}

export function removeEventListener(this: unknown, type: unknown, callback: unknown, options?: unknown): void {
  const targetRecord = targetRecordOf(this, 'this');
  const name = toText(type);
  if (typeof callback !== 'function') checkListenerObject(callback);
  removeCallback(targetRecord, name, callback, options ? flatten(options) : ListenerFlag.None);
}
