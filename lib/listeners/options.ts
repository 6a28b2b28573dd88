// The callback and options of addEventListener and removeEventListener.
import { isObject } from '../host/objects';
import type { AddEventListenerOptions } from '../records/options';
import { ListenerFlag, type Run } from '../records/types';
import { wrongType } from '../webidl/errors';

export function checkCallback(callback: unknown): unknown {
  return callback == null || isObject(callback) || wrongType('callback', 'a function or an object', callback);
}

/** The method is looked up on each call: https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
export function runHandleEvent(callback: object): Run {
  return (event) => (callback as { handleEvent: Run }).handleEvent(event);
}

/**
 * https://dom.spec.whatwg.org/#concept-flatten-options
 */
export function flatten(options: unknown): ListenerFlag {
  return (isObject(options) ? (options as AddEventListenerOptions).capture : options)
    ? ListenerFlag.Capture
    : ListenerFlag.None;
}

/** The flags that https://dom.spec.whatwg.org/#event-flatten-more adds, read in Web IDL's order. */
export function flattenMore(options: AddEventListenerOptions): ListenerFlag {
  return (
    (options.once ? ListenerFlag.Once : ListenerFlag.None) |
    (options.passive ? ListenerFlag.Passive : ListenerFlag.None)
  );
}
