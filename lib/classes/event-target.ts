import { dispatch } from '../dispatch/dispatch';
import { globals } from '../host/globals';
import { defineHidden, isObject } from '../host/objects';
import { addListener, createListener, removeCallback } from '../listeners/linked-list';
import { checkCallback, flatten, flattenMore, runHandleEvent } from '../listeners/options';
import { toSignal } from '../listeners/signal-like';
import { createDialect, dialectKey } from '../records/dialect';
import { initializeTarget, targetRecordOf } from '../records/target-record';
import { EventFlag } from '../records/types/flags';
import type { Run } from '../records/types/target';
import type { AbortSignalLike, AddEventListenerOptions, EventListenerOptions } from '../types/dictionaries';
import type {
  ListenerEvent,
  MappedEvent,
  NamedEvent,
  NoEvents,
  OnlyEventType,
  WhenCompared,
} from '../types/event-maps';
import type { HostCallback, HostEvent, HostOptions, IfHostEvent } from '../types/host-event';
import { toType } from '../webidl/conversions';
import { missingArguments } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { requireNew } from '../webidl/require-new';
import type { AnyEvent, Event } from './event';
import { eventForListeners, toEventRecord } from './event-argument';

/** A function that listens for events of type `E`. Its `this` is the target that it was added to. */
export type EventListener<E = Event, This = EventTarget> = (this: This, event: E) => unknown;

/** An object that listens for events with its `handleEvent` method. */
export interface EventListenerObject<E = Event> {
  handleEvent: (event: E) => unknown;
}

/** Either kind of listener: a function, or an object with a `handleEvent` method. */
export type EventListenerOrEventListenerObject<E = Event, This = EventTarget> =
  EventListener<E, This> | EventListenerObject<E>;

/**
 * What `addEventListener` and the helpers accept as a listener for an `E`: a function, or an object with a
 * `handleEvent` method. Its parameter may be typed with this library's event classes or with the global ones.
 */
export type AcceptedListener<E = Event, This = EventTarget> =
  EventListenerOrEventListenerObject<E, This> | IfHostEvent<HostCallback<E, This> | { handleEvent: HostCallback<E> }>;

/**
 * The listener of the overload that is not generic. Every override has to accept it, so under Node's declarations, where
 * an override may be typed with either kind of `Event`, it is as narrow as can be.
 */
export type PlainListener = [HostEvent] extends [never]
  ? EventListenerOrEventListenerObject<Event, unknown> | null
  : (event: AnyEvent) => unknown;

/**
 * An object that has listeners and dispatches events to them, as in the DOM. Link targets with `setParent`, and their
 * events are captured and bubble through the tree.
 *
 * Vue's `reactive` leaves an instance unproxied, as it does the host's, so its fields are not reactive. It does proxy
 * the instances of a class that was given to `mixinEventTarget`.
 * @see https://dom.spec.whatwg.org/#interface-eventtarget
 * @typeParam Events Maps each event type to the event that its listeners get.
 * @typeParam Node The type of the tree's members, for `event.target` and `composedPath()`.
 * @example
 * ```ts
 * import { CustomEvent, EventTarget, setParent } from 'event-target-tree';
 *
 * class Widget extends EventTarget<{ press: CustomEvent<number> }, Widget> {
 *   constructor(readonly name: string) {
 *     super();
 *   }
 * }
 * const panel = new Widget('panel'), button = new Widget('button');
 * setParent(button, panel);
 * panel.addEventListener('press', (event) => console.log(event.target.name, event.detail));
 * button.dispatchEvent(new CustomEvent('press', { detail: 2, bubbles: true })); // → button 2
 * ```
 */
export class EventTarget<out Events = NoEvents, out Node = unknown> {
  declare readonly [__eventTargetTree.eventMap]?: { readonly type: Events };
  declare readonly [__eventTargetTree.nodeType]?: { readonly type: Node };

  constructor() {
    requireNew(this, 'EventTarget', 'dispatchEvent');
    initializeTarget(this);
  }

  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends string>(
    type: OnlyEventType<Type>,
    callback: AcceptedListener<ListenerEvent<NamedEvent<Type, never>, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends string>(
    type: Type,
    callback: AcceptedListener<ListenerEvent<Event, Node, this>, this> | WhenCompared<Type> | null,
    options?: AddEventListenerOptions | boolean,
  ): void;
  // The next two do not name `this`, so that a union of different targets can be called. The first is not generic, and
  // so also matches the DOM's. The second comes last, because the compiler reports only why the last overload fails.
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener(
    type: string,
    callback: PlainListener,
    options?: HostOptions<'addEventListener', AddEventListenerOptions | boolean>,
  ): void;
  /** Adds a listener, unless the target has one with the same type, callback and `capture`. */
  addEventListener<Type extends string>(
    type: Type,
    callback: AcceptedListener<Type extends keyof Events ? Events[Type] : Event> | WhenCompared<Type> | null,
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
    addListener(targetRecord, type, createListener(callback, run, flags, signal, undefined));
  }

  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends keyof Events & string>(
    type: Type,
    callback: AcceptedListener<MappedEvent<Events, Type, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends string>(
    type: OnlyEventType<Type>,
    callback: AcceptedListener<ListenerEvent<NamedEvent<Type, never>, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends string>(
    type: Type,
    callback: AcceptedListener<ListenerEvent<Event, Node, this>, this> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener(
    type: string,
    callback: PlainListener,
    options?: HostOptions<'removeEventListener', EventListenerOptions | boolean>,
  ): void;
  /** Removes the listener that has this type, callback and `capture`. */
  removeEventListener<Type extends string>(
    type: Type,
    callback: AcceptedListener<Type extends keyof Events ? Events[Type] : Event> | WhenCompared<Type> | null,
    options?: EventListenerOptions | boolean,
  ): void;
  removeEventListener(type: string, callback: unknown): void {
    const targetRecord = targetRecordOf(this || globals, 'this');
    if (arguments.length < 2) missingArguments('removeEventListener', '"type" and "callback"');
    type = toType(type);
    checkCallback(callback);
    removeCallback(targetRecord, type, callback, flatten(arguments.length > 2 ? arguments[2] : undefined));
  }

  /**
   * Calls the listeners on the event's path, synchronously. Returns false if one of them canceled the event. The event
   * may be ours or the host's.
   */
  dispatchEvent(event: AnyEvent): boolean {
    const target = this || globals;
    const targetRecord = targetRecordOf(target, 'this');
    const eventRecord = toEventRecord(event);
    return dispatch(target, targetRecord, eventForListeners(event, eventRecord), eventRecord, EventFlag.None);
  }
}

defineInterface(EventTarget, 'EventTarget');
defineHidden(EventTarget.prototype, dialectKey, createDialect());
