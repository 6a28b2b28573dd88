// Version 6's Event: the core's, with lenient arguments and warnings.
import { CustomEvent as CoreCustomEvent, setDetail } from '../core/custom-event';
import { Event as CoreEvent } from '../core/event';
import { EventFlag, type EventState, eventState, reinitialize, setCanceled } from '../core/event-state';
import { defineIsTrusted } from '../core/is-trusted';
import type { CustomEventInit, EventInit as CoreEventInit } from '../core/types';
import { defineInterface } from '../core/webidl';
import { isObject } from '../host/objects';
import { extendInstanceof } from '../host/prototypes';
import { borrowMembers, inheritFromHost } from './host-classes';
import { WarningCode, warn } from './warnings';

function cancel(state: EventState): void {
  if (state.flags & EventFlag.InPassiveListener) warn(WarningCode.CanceledWhilePassive);
  else if (!(state.flags & EventFlag.Cancelable)) warn(WarningCode.NotCancelable);
  else setCanceled(state);
}

export class Event<Type extends string = string> extends CoreEvent {
  constructor(type: Type, eventInitDict?: Event.EventInit) {
    super(String(type), isObject(eventInitDict) ? eventInitDict : undefined);
  }

  override get type(): Type {
    return eventState(this).type as Type;
  }

  override get cancelBubble(): boolean {
    return !!(eventState(this).flags & EventFlag.StopPropagation);
  }

  override set cancelBubble(value: boolean) {
    if (value) this.stopPropagation();
    else warn(WarningCode.FalsyCancelBubble);
  }

  override get returnValue(): boolean {
    return !this.defaultPrevented;
  }

  override set returnValue(value: boolean) {
    if (value) warn(WarningCode.TruthyReturnValue);
    else cancel(eventState(this));
  }

  override preventDefault(): void {
    cancel(eventState(this));
  }

  override initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void {
    if (!reinitialize(eventState(this), String(type), bubbles, cancelable)) warn(WarningCode.InitDuringDispatch);
  }
}

export declare namespace Event {
  type EventInit = CoreEventInit;
}

export class CustomEvent<Detail = any, Type extends string = string> extends Event<Type> {
  declare readonly detail: Detail;
  /** @deprecated Use the constructor. */
  declare initCustomEvent: CoreCustomEvent<Detail>['initCustomEvent'];

  constructor(type: Type, eventInitDict?: CustomEventInit<Detail>) {
    super(type, eventInitDict);
    setDetail(eventState(this), isObject(eventInitDict) ? eventInitDict.detail : undefined);
  }
}

defineInterface(Event, 'Event');
borrowMembers(Event.prototype, CoreEvent.prototype);
defineIsTrusted(Event.prototype);
inheritFromHost(Event.prototype, 'Event');

defineInterface(CustomEvent, 'CustomEvent');
borrowMembers(CustomEvent.prototype, CoreCustomEvent.prototype);
// It can inherit from our Event or from the host's CustomEvent, and should be an instance of both.
if (extendInstanceof(Event, CustomEvent.prototype)) {
  borrowMembers(CustomEvent.prototype, Event.prototype);
  inheritFromHost(CustomEvent.prototype, 'CustomEvent');
}
