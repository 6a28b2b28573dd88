import { dispatch } from '../dispatch/dispatch';
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { addListener, createListener, removeCallback } from '../listeners/list';
import { checkCallback, flatten, flattenMore, runHandleEvent } from '../listeners/options';
import { toSignal } from '../listeners/signal-like';
import { initializeTarget, targetRecordOf } from '../records/target-record';
import { EventFlag, type Run } from '../records/types';
import type { AbortSignalLike, AddEventListenerOptions, EventListenerOptions } from '../types/dictionaries';
import type {
  Carried,
  ListenerEvent,
  MappedEvent,
  NamedEvent,
  Naming,
  NoEvents,
  WhenCompared,
  eventMap,
  nodeType,
} from '../types/event-maps';
import { toType } from '../webidl/conversions';
import { missingArguments } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { requireNew } from '../webidl/require-new';
import type { AnyEvent, Event } from './event';
import { eventForListeners, toEventRecord } from './event-argument';

export type EventListener<E = Event, This = EventTarget> = (this: This, event: E) => unknown;

export interface EventListenerObject<E = Event> {
  handleEvent: (event: E) => unknown;
}

export type EventListenerOrEventListenerObject<E = Event, This = EventTarget> =
  EventListener<E, This> | EventListenerObject<E>;

/**
 * https://dom.spec.whatwg.org/#interface-eventtarget
 * @typeParam Events Maps each type to the event that its listeners get.
 * @typeParam Node The type of the tree's members, for `event.target` and `composedPath()`.
 */
export class EventTarget<out Events = NoEvents, out Node = unknown> {
  declare readonly [eventMap]?: Carried<Events>;
  declare readonly [nodeType]?: Carried<Node>;

  constructor() {
    requireNew(this, 'EventTarget', 'dispatchEvent');
    initializeTarget(this);
  }

  /** Does nothing if the target has a listener with the same type, callback and `capture`. */
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback:
      EventListenerOrEventListenerObject<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  addEventListener<Type extends string>(
    type: Naming<Type>,
    callback:
      | EventListenerOrEventListenerObject<ListenerEvent<NamedEvent<Type, never>, Node, this>, this>
      | WhenCompared<Type>
      | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  addEventListener<Type extends string>(
    type: Type,
    callback: EventListenerOrEventListenerObject<ListenerEvent<Event, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  // The options are read from `arguments`, for the reasons given in Event's constructor.
  addEventListener(type: string, callback: unknown): void {
    // Web IDL: an operation that is called with no receiver is called on the global object.
    const targetRecord = targetRecordOf(this || globals, 'this');
    if (arguments.length < 2) missingArguments('addEventListener', '"type" and "callback"');
    type = toType(type);
    checkCallback(callback);
    const options = arguments.length > 2 ? (arguments[2] as AddEventListenerOptions | boolean) : undefined;
    let flags = flatten(options);
    let signal: AbortSignalLike | undefined;
    if (isObject(options)) {
      flags |= flattenMore(options);
      signal = toSignal(options.signal);
    }
    if (callback == null) return;
    const run = typeof callback === 'function' ? (callback as Run) : runHandleEvent(callback);
    addListener(targetRecord, type, createListener(callback, run, flags, signal));
  }

  /** Of the options, only `capture` has to match. */
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback:
      EventListenerOrEventListenerObject<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener<Type extends string>(
    type: Naming<Type>,
    callback:
      | EventListenerOrEventListenerObject<ListenerEvent<NamedEvent<Type, never>, Node, this>, this>
      | WhenCompared<Type>
      | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener<Type extends string>(
    type: Type,
    callback: EventListenerOrEventListenerObject<ListenerEvent<Event, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener(type: string, callback: unknown): void {
    const targetRecord = targetRecordOf(this || globals, 'this');
    if (arguments.length < 2) missingArguments('removeEventListener', '"type" and "callback"');
    type = toType(type);
    checkCallback(callback);
    removeCallback(targetRecord, type, callback, flatten(arguments.length > 2 ? arguments[2] : undefined));
  }

  /** Takes our events and the host's. Returns false if the event was canceled. */
  dispatchEvent(event: AnyEvent): boolean {
    const target = this || globals;
    const targetRecord = targetRecordOf(target, 'this');
    const eventRecord = toEventRecord(event);
    return dispatch(target, targetRecord, eventForListeners(event, eventRecord), eventRecord, EventFlag.None);
  }
}

defineInterface(EventTarget, 'EventTarget');
