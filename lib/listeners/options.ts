// The callback and options of addEventListener and removeEventListener.
import { isObject } from '../host/objects';
import { ListenerFlag } from '../records/types/flags';
import type { Run } from '../records/types/target';
import type { AddEventListenerOptions } from '../types/dictionaries';
import { wrongType } from '../webidl/errors';

/** The standard lets null and undefined through, and then does nothing with them. */
export function checkCallback(callback: unknown): void {
  if (callback != null && !isObject(callback)) wrongType('callback', 'a function or an object', callback);
}

/** `handleEvent` is looked up on each call: https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
export function runHandleEvent(callback: object): Run {
  return (event) => (callback as { handleEvent: Run }).handleEvent(event);
}

/** https://dom.spec.whatwg.org/#concept-flatten-options */
export function flatten(options: unknown): ListenerFlag {
  const capture = isObject(options) ? (options as AddEventListenerOptions).capture : options;
  return capture ? ListenerFlag.Capture : ListenerFlag.None;
}

/** The flags that https://dom.spec.whatwg.org/#event-flatten-more adds, read in Web IDL's order. */
export function flattenMore(options: AddEventListenerOptions): ListenerFlag {
  let flags = ListenerFlag.None;
  if (options.once) flags |= ListenerFlag.Once;
  if (options.passive) flags |= ListenerFlag.Passive;
  return flags;
}
