import { globals, requireNew } from '../host/builtins';
import { isObject } from '../host/objects';
import { toSignal } from './abort';
import { dispatch } from './dispatch';
import type { Event } from './event';
import { EventFlag } from './event-state';
import { toEventState } from './foreign-event';
import { checkCallback, flatten, flattenMore, runHandleEvent } from './listener-arguments';
import { type Run, addListener, removeCallback } from './listener-list';
import { initializeTarget, targetState } from './target-state';
import type {
  AbortSignalLike,
  AddEventListenerOptions,
  EventListenerObject,
  EventListenerOptions,
  EventListenerOrEventListenerObject,
  NoEvents,
  eventMap,
} from './types';
import { defineInterface, missingArguments, toType } from './webidl';

/** Web IDL: an operation that is called with no receiver is called on the global object. */
function orGlobal(receiver: unknown): EventTarget {
  return (receiver == null ? globals : receiver) as EventTarget;
}

/**
 * https://dom.spec.whatwg.org/#interface-eventtarget
 * @typeParam Events Maps each type to the event that its listeners get.
 */
export class EventTarget<Events = NoEvents> {
  declare readonly [eventMap]?: Events;

  constructor() {
    if (requireNew) requireNew(this, 'EventTarget', 'dispatchEvent');
    initializeTarget(this);
  }

  /** Does nothing if the target has a listener with the same type, callback and `capture`. */
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: EventListenerOrEventListenerObject<Events[Type], this> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  addEventListener(
    type: string,
    callback: EventListenerOrEventListenerObject<Event, this> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  addEventListener(type: string, callback: unknown): void {
    const state = targetState(orGlobal(this), 'this');
    if (arguments.length < 2) missingArguments('addEventListener', '"type" and "callback"');
    type = toType(type);
    checkCallback(callback);
    const options: AddEventListenerOptions | boolean | undefined = arguments[2];
    let flags = flatten(options);
    let signal: AbortSignalLike | undefined;
    if (isObject(options)) {
      flags |= flattenMore(options);
      signal = toSignal(options.signal);
    }
    if (callback == null) return;
    const run = typeof callback === 'function' ? (callback as Run) : runHandleEvent(callback as EventListenerObject);
    addListener(state, type, callback, run, flags, signal);
  }

  /** Of the options, only `capture` has to match. */
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: EventListenerOrEventListenerObject<Events[Type], this> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener(
    type: string,
    callback: EventListenerOrEventListenerObject<Event, this> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener(type: string, callback: unknown): void {
    const state = targetState(orGlobal(this), 'this');
    if (arguments.length < 2) missingArguments('removeEventListener', '"type" and "callback"');
    type = toType(type);
    checkCallback(callback);
    removeCallback(state, type, callback, flatten(arguments[2]));
  }

  /** Takes our events and the host's. Returns false if the event was canceled. */
  dispatchEvent(event: Event): boolean {
    const target = orGlobal(this);
    return dispatch(target, targetState(target, 'this'), event, toEventState(event), EventFlag.None);
  }
}

defineInterface(EventTarget, 'EventTarget');
