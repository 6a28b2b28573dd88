// The callback and options of addEventListener and removeEventListener.
import { isObject } from '../host/objects';
import { ListenerFlag, type Run } from './listener-list';
import type { AddEventListenerOptions, EventListenerObject } from './types';
import { wrongType } from './webidl';

export function checkCallback(callback: unknown): void {
  if (callback != null && !isObject(callback)) wrongType('callback', 'a function or an object', callback);
}

/** The method is looked up on each call: https://webidl.spec.whatwg.org/#call-a-user-objects-operation */
export function runHandleEvent(callback: EventListenerObject): Run {
  return (event) => callback.handleEvent(event);
}

/** https://dom.spec.whatwg.org/#concept-flatten-options */
export function flatten(options: unknown): ListenerFlag {
  const capture = isObject(options) ? (options as AddEventListenerOptions).capture : options;
  return capture ? ListenerFlag.Capture : ListenerFlag.None;
}

/** The flags that https://dom.spec.whatwg.org/#event-flatten-more adds, read in Web IDL's order. */
export function flattenMore(options: AddEventListenerOptions): ListenerFlag {
  return (
    (options.once ? ListenerFlag.Once : ListenerFlag.None) |
    (options.passive ? ListenerFlag.Passive : ListenerFlag.None)
  );
}
