// Version 6's Event: the core's, with lenient arguments and warnings.
import { CustomEvent as CoreCustomEvent, setDetail } from '../classes/custom-event';
import { Event as CoreEvent, phaseConstants } from '../classes/event';
import { clock } from '../host/clock';
import { isObject } from '../host/objects';
import { extendInstanceof } from '../host/prototypes';
import { initializeEvent, isTrustedDescriptor } from '../records/event-creation';
import { eventRecordOf, hasFlag, readInitFlags, reinitialize, setCanceled } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { CustomEventInit, EventInit as CoreEventInit } from '../types/dictionaries';
import { makePrintable } from '../webidl/inspect';
import { defineInterface } from '../webidl/interfaces';
import { requireNew } from '../webidl/require-new';
import { borrowMembers, inheritFromHost } from './host-classes';
import { WarningCode, warn } from './warnings';

function cancel(eventRecord: EventRecord): void {
  if (hasFlag(eventRecord, EventFlag.InPassiveListener)) warn(WarningCode.CanceledWhilePassive);
  else if (!hasFlag(eventRecord, EventFlag.Cancelable)) warn(WarningCode.NotCancelable);
  else setCanceled(eventRecord);
}

/**
 * A function to extend in place of `Class`, which does the work of its constructor. The host's prototype will replace
 * that of `Class` in the chain, and once Babel has compiled `Class`, it refuses a receiver that does not inherit from it.
 */
function inPlaceOf<Class extends { prototype: object }>(Class: Class): Class {
  function Base(this: object, type: string, init: unknown): void {
    requireNew(this, 'Event', 'initEvent');
    initializeEvent(this, type, isObject(init) ? readInitFlags(init) : EventFlag.None, clock.now());
  }
  Base.prototype = Class.prototype;
  return Base as unknown as Class;
}

/**
 * The `Event` of event-target-shim 6. It has a literal `type`, converts its arguments leniently, and warns of calls
 * that have no effect.
 */
export class Event<Type extends string = string> extends inPlaceOf(CoreEvent) {
  constructor(type: Type, eventInitDict?: Event.EventInit) {
    super(String(type), eventInitDict);
  }

  /** @internal */
  override get cancelBubble(): boolean {
    return hasFlag(eventRecordOf(this), EventFlag.StopPropagation);
  }

  /** @internal */
  override set cancelBubble(value: boolean) {
    if (value) this.stopPropagation();
    else warn(WarningCode.FalsyCancelBubble);
  }

  /** @internal */
  override get returnValue(): boolean {
    return !this.defaultPrevented;
  }

  /** @internal */
  override set returnValue(value: boolean) {
    if (value) warn(WarningCode.TruthyReturnValue);
    else cancel(eventRecordOf(this));
  }

  override preventDefault(): void {
    cancel(eventRecordOf(this));
  }

  override initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void {
    const eventRecord = eventRecordOf(this);
    const convertedType = String(type);
    if (hasFlag(eventRecord, EventFlag.Dispatch)) warn(WarningCode.InitDuringDispatch);
    else reinitialize(eventRecord, convertedType, bubbles, cancelable);
  }
}

/** In a subclass, an attribute may be given a narrower type with `declare`. */
export interface Event<Type extends string = string> {
  /** The event's name, by which listeners choose it. */
  // @ts-expect-error -- the base has an accessor only here in the source, and a property in the declarations
  readonly type: Type;
}

export declare namespace Event {
  type EventInit = CoreEventInit;
}

/** A compat `Event` that carries a payload in `detail`. */
export class CustomEvent<Detail = any, Type extends string = string> extends inPlaceOf(Event)<Type> {
  /** @deprecated Use the constructor. */
  declare initCustomEvent: CoreCustomEvent<Detail>['initCustomEvent'];

  constructor(type: Type, eventInitDict?: CustomEventInit<Detail>) {
    super(String(type) as Type, eventInitDict);
    setDetail(eventRecordOf(this), isObject(eventInitDict) ? eventInitDict.detail : undefined);
  }
}

/** In a subclass, an attribute may be given a narrower type with `declare`. */
export interface CustomEvent<Detail, Type extends string> extends Event<Type> {
  /** The payload, or null if none was given. */
  readonly detail: Detail;
}

defineInterface(Event, 'Event', phaseConstants);
borrowMembers(Event.prototype, CoreEvent.prototype);
Object.defineProperty(Event.prototype, 'isTrusted', isTrustedDescriptor);
makePrintable(Event.prototype);
inheritFromHost(Event.prototype, 'Event');

defineInterface(CustomEvent, 'CustomEvent', phaseConstants);
borrowMembers(CustomEvent.prototype, CoreCustomEvent.prototype);
// It can inherit from our Event or from the host's CustomEvent, and should be an instance of both.
if (extendInstanceof(Event, CustomEvent.prototype)) {
  borrowMembers(CustomEvent.prototype, Event.prototype);
  makePrintable(CustomEvent.prototype);
  inheritFromHost(CustomEvent.prototype, 'CustomEvent');
}
