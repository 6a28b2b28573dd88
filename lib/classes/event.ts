import { composedPath } from '../dispatch/path';
import { clock } from '../host/clock';
import { initializeEvent } from '../records/event-creation';
import { eventRecordOf, hasFlag, readInitFlags, reinitialize, setCanceled } from '../records/event-record';
import { EventFlag, Phase } from '../records/types/flags';
import type { EventInit } from '../types/dictionaries';
import type { HostEvent } from '../types/host-event';
import { requireObject, toType } from '../webidl/conversions';
import { missingArguments } from '../webidl/errors';
import { makePrintable } from '../webidl/inspect';
import { defineInterface } from '../webidl/interfaces';
import { requireNew } from '../webidl/require-new';
// The two interfaces name each other, so this import of a type is the one cycle among the files.
import type { EventTarget } from './event-target';

// The attributes are published as an interface's properties, as those of the global class are. A subclass can then
// narrow one either with `declare` or with a getter. So the class's own accessors are marked as internal.
interface EventAttributes {
  /** The event's name, by which listeners choose it. */
  readonly type: string;
  /**
   * Where the event was dispatched. From outside a shadow tree, that is the tree's host. After a dispatch that never
   * left a shadow tree, it is null.
   */
  readonly target: EventTarget | null;
  /** @deprecated Use `target`. */
  readonly srcElement: EventTarget | null;
  /** The target whose listener is running. It is null outside a dispatch. */
  readonly currentTarget: EventTarget | null;
  /** 1 while the event is captured, 2 at its target, 3 while it bubbles, and 0 outside a dispatch. */
  readonly eventPhase: number;
  /** @deprecated Use `stopPropagation()`. */
  cancelBubble: boolean;
  /** Whether the event goes on from its target to the target's ancestors. */
  readonly bubbles: boolean;
  /** Whether `preventDefault()` has an effect. */
  readonly cancelable: boolean;
  /** @deprecated Use `defaultPrevented` and `preventDefault()`. */
  returnValue: boolean;
  /** Whether a listener has canceled the event. */
  readonly defaultPrevented: boolean;
  /** Whether the event leaves the shadow tree that it starts in. */
  readonly composed: boolean;
  /** When the event was made, in milliseconds on the clock of `performance.now()`, where the host has that. */
  readonly timeStamp: number;
  readonly NONE: 0;
  readonly CAPTURING_PHASE: 1;
  readonly AT_TARGET: 2;
  readonly BUBBLING_PHASE: 3;
  /**
   * Whether the event was last dispatched by `dispatchTrustedEvent`, an input router or an `AbortSignal` of this
   * library. Calling `initEvent` makes it false.
   */
  readonly isTrusted: boolean;
}

/**
 * Something that happened, as in the DOM. Dispatch it on an `EventTarget`. With `bubbles`, the target's ancestors hear
 * it too.
 * @see https://dom.spec.whatwg.org/#interface-event
 * @example
 * ```ts
 * import { Event, EventTarget } from 'event-target-tree';
 *
 * const door = new EventTarget();
 * door.addEventListener('close', (event) => event.preventDefault());
 * console.log(door.dispatchEvent(new Event('close', { cancelable: true }))); // → false
 * ```
 */
export class Event {
  declare static readonly NONE: 0;
  declare static readonly CAPTURING_PHASE: 1;
  declare static readonly AT_TARGET: 2;
  declare static readonly BUBBLING_PHASE: 3;

  // Optional arguments are read from `arguments`, here and below, to keep `length` right in the ES5 builds. Hot paths
  // check `arguments.length` first, since Hermes builds the whole object to read past its end.
  constructor(type: string, eventInitDict?: EventInit);
  constructor(type: string) {
    requireNew(this, 'Event', 'initEvent');
    if (arguments.length < 1) missingArguments('Event', '"type"');
    type = toType(type);
    const init = arguments.length > 1 ? (arguments[1] as EventInit | null | undefined) : undefined;
    let flags = EventFlag.None;
    if (init != null) {
      requireObject(init, 'eventInitDict');
      flags = readInitFlags(init);
    }
    initializeEvent(this, type, flags, clock.now());
  }

  /** @internal */
  get type(): string {
    return eventRecordOf(this).type;
  }

  /** @internal */
  get target(): EventTarget | null {
    return eventRecordOf(this).target as EventTarget | null;
  }

  /** @internal */
  get srcElement(): EventTarget | null {
    return eventRecordOf(this).target as EventTarget | null;
  }

  /** @internal */
  get currentTarget(): EventTarget | null {
    return eventRecordOf(this).currentTarget as EventTarget | null;
  }

  /**
   * Returns the targets on the event's path, from its target up to the root. A listener outside a closed shadow tree
   * does not see the targets inside it. Outside a dispatch, the array is empty.
   */
  composedPath(): EventTarget[] {
    return composedPath(eventRecordOf(this)) as EventTarget[];
  }

  /** @internal */
  get eventPhase(): number {
    return eventRecordOf(this).eventPhase;
  }

  /**
   * Keeps the event from going further along its path. The current target's other listeners of this phase still run.
   */
  stopPropagation(): void {
    eventRecordOf(this).flags |= EventFlag.StopPropagation;
  }

  /** @internal */
  get cancelBubble(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.StopPropagation);
  }

  /** @internal */
  set cancelBubble(value: boolean) {
    const eventRecord = eventRecordOf(this);
    if (value) eventRecord.flags |= EventFlag.StopPropagation;
  }

  /** Keeps the event from every later listener, those of the current target included. */
  stopImmediatePropagation(): void {
    eventRecordOf(this).flags |= EventFlag.StopPropagation | EventFlag.StopImmediatePropagation;
  }

  /** @internal */
  get bubbles(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.Bubbles);
  }

  /** @internal */
  get cancelable(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.Cancelable);
  }

  /** @internal */
  get returnValue(): boolean {
    return !hasFlag(eventRecordOf(this), EventFlag.Canceled);
  }

  /** @internal */
  set returnValue(value: boolean) {
    const eventRecord = eventRecordOf(this);
    if (!value) setCanceled(eventRecord);
  }

  /** Cancels the event. It has no effect on an event that is not cancelable, or in a passive listener. */
  preventDefault(): void {
    setCanceled(eventRecordOf(this));
  }

  /** @internal */
  get defaultPrevented(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.Canceled);
  }

  /** @internal */
  get composed(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.Composed);
  }

  /** @internal */
  get timeStamp(): number {
    return eventRecordOf(this).timeStamp;
  }

  /** @deprecated Use the constructor. */
  initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void;
  initEvent(type: string): void {
    const eventRecord = eventRecordOf(this);
    if (arguments.length < 1) missingArguments('initEvent', '"type"');
    type = toType(type);
    if (!hasFlag(eventRecord, EventFlag.Dispatch)) reinitialize(eventRecord, type, arguments[1], arguments[2]);
  }
}

/** In a subclass, an attribute may be given a narrower type with `declare`. */
export interface Event extends EventAttributes {}

/** @internal */
export const phaseConstants = {
  NONE: Phase.None,
  CAPTURING_PHASE: Phase.Capturing,
  AT_TARGET: Phase.AtTarget,
  BUBBLING_PHASE: Phase.Bubbling,
};

defineInterface(Event, 'Event', phaseConstants);
makePrintable(Event.prototype);

/** An event that this library's targets can dispatch: either the library's own `Event` or the global one. */
export type AnyEvent = Event | HostEvent;
