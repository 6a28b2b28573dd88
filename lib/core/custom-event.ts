import { Event } from './event';
import { type EventState, eventState, reinitialize } from './event-state';
import type { CustomEventInit } from './types';
import { defineInterface, missingArguments, toType, wrongType } from './webidl';

function customEventState(receiver: unknown): EventState {
  const state = eventState(receiver);
  return state.detail === undefined ? wrongType('this', 'a CustomEvent', receiver) : state;
}

export function setDetail(state: EventState, detail: unknown): void {
  state.detail = detail === undefined ? null : detail;
}

/** https://dom.spec.whatwg.org/#interface-customevent */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the DOM's own CustomEvent defaults to any
export class CustomEvent<Detail = any> extends Event {
  constructor(type: string, eventInitDict?: CustomEventInit<Detail>);
  constructor(type: string) {
    if (arguments.length < 1) missingArguments('CustomEvent', '"type"');
    const init: CustomEventInit | undefined = arguments[1];
    super(type, init);
    setDetail(eventState(this), init && init.detail);
  }

  /** The payload, or null if none was given. */
  get detail(): Detail {
    return customEventState(this).detail as Detail;
  }

  /** @deprecated Use the constructor. */
  initCustomEvent(type: string, bubbles?: boolean, cancelable?: boolean, detail?: Detail): void;
  initCustomEvent(type: string): void {
    const state = customEventState(this);
    if (arguments.length < 1) missingArguments('initCustomEvent', '"type"');
    if (reinitialize(state, toType(type), arguments[1], arguments[2])) setDetail(state, arguments[3]);
  }
}

defineInterface(CustomEvent, 'CustomEvent');
