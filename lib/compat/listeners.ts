// addEventListener and removeEventListener with event-target-shim's leniency and warnings.
// Most calls have a string for a type, and no options. Converting neither saves an eighth of their time on Hermes.
import type { EventListenerObject } from '../classes/event-target';
import { isObject } from '../host/objects';
import { addListener, createListener, findListener, removeCallback } from '../listeners/linked-list';
import { findList } from '../listeners/lists-by-type';
import { checkCallback, flatten, flattenMore } from '../listeners/options';
import { toSignal } from '../listeners/signal-like';
import { targetRecordOf } from '../records/target-record';
import { ListenerFlag } from '../records/types/flags';
import type { Listener, Run } from '../records/types/target';
import type { AbortSignalLike, AddEventListenerOptions } from '../types/dictionaries';
import { report } from './errors';
import { WarningCode, warn } from './warnings';

/** Checks a callback that is not a function. The shim only warns of some that could never be called. */
function checkListenerObject(callback: unknown): void {
  checkCallback(callback);
  if (!callback || typeof (callback as EventListenerObject).handleEvent !== 'function') {
    warn(WarningCode.InvalidListener, callback);
  }
}

/** Unlike the core's, it passes over an object that has no `handleEvent` method. */
function runLeniently(callback: EventListenerObject<object>): Run {
  return (event) => (typeof callback.handleEvent === 'function' ? callback.handleEvent(event) : undefined);
}

function warnOfDuplicate(existing: Listener, flags: ListenerFlag, signal: AbortSignalLike | undefined): void {
  warn(WarningCode.DuplicateListener, flags & ListenerFlag.Capture ? 'capture' : 'bubble', existing.callback);
  const differingFlags = existing.flags ^ flags;
  if (differingFlags & ListenerFlag.Passive) warn(WarningCode.OptionIgnored, 'passive');
  if (differingFlags & ListenerFlag.Once) warn(WarningCode.OptionIgnored, 'once');
  if (existing.signal !== signal) warn(WarningCode.OptionIgnored, 'signal');
}

export function addEventListener(
  this: unknown,
  type: unknown,
  callback: unknown,
  options?: AddEventListenerOptions | boolean,
): void {
  const targetRecord = targetRecordOf(this, 'this');
  const convertedType = typeof type === 'string' ? type : String(type);
  let run = callback as Run;
  if (typeof callback !== 'function') {
    checkListenerObject(callback);
    if (callback == null) return;
    run = runLeniently(callback as EventListenerObject<object>);
  }
  let flags = ListenerFlag.None;
  let signal: AbortSignalLike | undefined;
  if (options !== undefined) {
    flags = flatten(options);
    if (isObject(options)) {
      flags |= flattenMore(options);
      signal = toSignal(options.signal || undefined);
    }
  }
  const existing = addListener(targetRecord, convertedType, createListener(callback, run, flags, signal, report));
  if (existing) warnOfDuplicate(existing, flags, signal);
}

export function removeEventListener(this: unknown, type: unknown, callback: unknown, options?: unknown): void {
  const targetRecord = targetRecordOf(this, 'this');
  const convertedType = typeof type === 'string' ? type : String(type);
  if (typeof callback !== 'function') checkListenerObject(callback);
  const flags = options === undefined ? ListenerFlag.None : flatten(options);
  removeCallback(targetRecord, convertedType, callback, flags);
}

/** The method of three.js, which knows nothing of capturing. So a listener of either kind counts. */
export function hasEventListener(this: unknown, type: unknown, callback: unknown): boolean {
  const list = findList(targetRecordOf(this, 'this'), String(type));
  if (!list) return false;
  return [ListenerFlag.None, ListenerFlag.Capture].some((capture) => {
    const listener = findListener(list, callback, capture);
    return listener !== undefined && !listener.signal?.aborted;
  });
}
