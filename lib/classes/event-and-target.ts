// Event and EventTarget name each other, so they share a file. They convert arguments, and leave the work to the rooms below.
import { dispatch } from '../dispatch/dispatch';
import { composedPath } from '../dispatch/path';
import { createStandIn, requireNew } from '../host/builtins';
import { clock } from '../host/clock';
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { addListener, removeCallback } from '../listeners/list';
import { checkCallback, flatten, flattenMore, runHandleEvent } from '../listeners/options';
import { toSignal } from '../listeners/signals';
import { eventRecordOf, findEventRecord, readInitFlags, reinitialize, setCanceled } from '../records/event-record';
import type { AbortSignalLike, AddEventListenerOptions, EventInit, EventListenerOptions } from '../records/options';
import { initializeTarget, targetRecordOf } from '../records/target-record';
import { EventFlag, type EventRecord, type Phase, type Run, type TargetRecord } from '../records/types';
import { requireObject, toType } from '../webidl/conversions';
import { missingArguments } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { initializeEvent } from './event-creation';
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
} from './event-maps';
import { adopt } from './foreign-event';
import { makePrintable } from './inspect';

/** https://dom.spec.whatwg.org/#interface-event */
export class Event {
  declare static readonly NONE: 0;
  declare static readonly CAPTURING_PHASE: 1;
  declare static readonly AT_TARGET: 2;
  declare static readonly BUBBLING_PHASE: 3;
  declare readonly NONE: 0;
  declare readonly CAPTURING_PHASE: 1;
  declare readonly AT_TARGET: 2;
  declare readonly BUBBLING_PHASE: 3;

  /** True only if the latest dispatch was by `dispatchTrustedEvent`. */
  declare readonly isTrusted: boolean;

  // Optional arguments are read from `arguments`, here and below, to keep `length` right in the ES5 builds.
  constructor(type: string, eventInitDict?: EventInit);
  constructor(type: string) {
    if (requireNew) requireNew(this, 'Event', 'initEvent');
    if (arguments.length < 1) missingArguments('Event', '"type"');
    type = toType(type);
    const init: EventInit | undefined = arguments[1];
    let flags = EventFlag.None;
    if (init != null) {
      requireObject(init, 'eventInitDict');
      flags = readInitFlags(init);
    }
    initializeEvent(this, type, flags, clock.now());
  }

  get type(): string {
    return eventRecordOf(this).type;
  }

  /** Where the event was dispatched. From outside a shadow tree, that is the tree's host. */
  get target(): EventTarget | null {
    return eventRecordOf(this).target as EventTarget | null;
  }

  /** @deprecated Use `target`. */
  get srcElement(): EventTarget | null {
    return eventRecordOf(this).target as EventTarget | null;
  }

  get currentTarget(): EventTarget | null {
    return eventRecordOf(this).currentTarget as EventTarget | null;
  }

  /** The path from the target up, without closed trees that `currentTarget` is outside of. Empty outside a dispatch. */
  composedPath(): EventTarget[] {
    return composedPath(eventRecordOf(this)) as EventTarget[];
  }

  get eventPhase(): number {
    return eventRecordOf(this).eventPhase;
  }

  stopPropagation(): void {
    eventRecordOf(this).flags |= EventFlag.StopPropagation;
  }

  /** @deprecated Use `stopPropagation()`. */
  get cancelBubble(): boolean {
    return !!(eventRecordOf(this).flags & EventFlag.StopPropagation);
  }

  set cancelBubble(value: boolean) {
    const eventRecord = eventRecordOf(this);
    if (value) eventRecord.flags |= EventFlag.StopPropagation;
  }

  stopImmediatePropagation(): void {
    eventRecordOf(this).flags |= EventFlag.StopPropagation | EventFlag.StopImmediatePropagation;
  }

  get bubbles(): boolean {
    return !!(eventRecordOf(this).flags & EventFlag.Bubbles);
  }

  get cancelable(): boolean {
    return !!(eventRecordOf(this).flags & EventFlag.Cancelable);
  }

  /** @deprecated Use `defaultPrevented` and `preventDefault()`. */
  get returnValue(): boolean {
    return !(eventRecordOf(this).flags & EventFlag.Canceled);
  }

  set returnValue(value: boolean) {
    const eventRecord = eventRecordOf(this);
    if (!value) setCanceled(eventRecord);
  }

  /** Has no effect on an event that is not cancelable, or in a passive listener. */
  preventDefault(): void {
    setCanceled(eventRecordOf(this));
  }

  get defaultPrevented(): boolean {
    return !!(eventRecordOf(this).flags & EventFlag.Canceled);
  }

  get composed(): boolean {
    return !!(eventRecordOf(this).flags & EventFlag.Composed);
  }

  /** When the event was made, in milliseconds on the clock of `performance.now()`. */
  get timeStamp(): number {
    return eventRecordOf(this).timeStamp;
  }

  /** @deprecated Use the constructor. */
  initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void;
  initEvent(type: string): void {
    const eventRecord = eventRecordOf(this);
    if (arguments.length < 1) missingArguments('initEvent', '"type"');
    reinitialize(eventRecord, toType(type), arguments[1], arguments[2]);
  }
}

/** @internal */
export function definePhases(holder: object): void {
  ['NONE', 'CAPTURING_PHASE', 'AT_TARGET', 'BUBBLING_PHASE'].forEach((name, value: Phase) => {
    Object.defineProperty(holder, name, { value, enumerable: true });
  });
}

defineInterface(Event, 'Event');
definePhases(Event);
definePhases(Event.prototype);
makePrintable(Event.prototype);

export type EventListener<E = Event, This = EventTarget> = (this: This, event: E) => unknown;

export interface EventListenerObject<E = Event> {
  handleEvent: (event: E) => unknown;
}

export type EventListenerOrEventListenerObject<E = Event, This = EventTarget> =
  EventListener<E, This> | EventListenerObject<E>;

/** Our events and the host's. The DOM's declarations of those fit ours, but Node's do not. */
export type AnyEvent =
  | Event
  | (typeof globalThis extends { document: unknown }
      ? never
      : typeof globalThis extends { Event: { prototype: infer E } }
        ? E
        : never);

/**
 * https://dom.spec.whatwg.org/#interface-eventtarget
 * @typeParam Events Maps each type to the event that its listeners get.
 * @typeParam Node The type of the tree's members, for `event.target` and `composedPath()`.
 */
export class EventTarget<out Events = NoEvents, out Node = unknown> {
  declare readonly [eventMap]?: Carried<Events>;
  declare readonly [nodeType]?: Carried<Node>;

  constructor() {
    if (requireNew) requireNew(this, 'EventTarget', 'dispatchEvent');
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
  addEventListener(type: string, callback: unknown): void {
    // Web IDL: an operation that is called with no receiver is called on the global object.
    const targetRecord = targetRecordOf(this || globals, 'this');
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
    const run = typeof callback === 'function' ? (callback as Run) : runHandleEvent(callback);
    addListener(targetRecord, type, callback, run, flags, signal);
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
    removeCallback(targetRecord, type, callback, flatten(arguments[2]));
  }

  /** Takes our events and the host's. Returns false if the event was canceled. */
  dispatchEvent(event: AnyEvent): boolean {
    const target = this || globals;
    return dispatchUntrusted(target, targetRecordOf(target, 'this'), event);
  }
}

defineInterface(EventTarget, 'EventTarget');

/**
 * Converts an `event` argument, whoever made the event.
 * @internal
 */
export function toEventRecord(event: unknown): EventRecord {
  const found = findEventRecord(event);
  return !found || found.foreign ? adopt(event, found, Event.prototype) : found;
}

/**
 * @internal
 */
export function dispatchUntrusted(target: object, targetRecord: TargetRecord, event: object): boolean {
  const eventRecord = toEventRecord(event);
  return dispatch(
    target,
    targetRecord,
    (createStandIn && eventRecord.foreign && eventRecord.standIn) || event,
    eventRecord,
    EventFlag.None,
  );
}
