import { eventRecordOf, reinitialize } from '../records/event-record';
import type { CustomEventInit } from '../records/options';
import type { EventRecord } from '../records/types';
import { toType } from '../webidl/conversions';
import { missingArguments, wrongType } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { Event } from './event-and-target';

function customEventRecordOf(receiver: unknown): EventRecord {
  const eventRecord = eventRecordOf(receiver);
  return eventRecord.detail === undefined ? wrongType('this', 'a CustomEvent', receiver) : eventRecord;
}

/** @internal */
export function setDetail(eventRecord: EventRecord, detail: unknown): void {
  eventRecord.detail = detail === undefined ? null : detail;
}

/** https://dom.spec.whatwg.org/#interface-customevent */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the DOM's own CustomEvent defaults to any
export class CustomEvent<Detail = any> extends Event {
  constructor(type: string, eventInitDict?: CustomEventInit<Detail>);
  constructor(type: string) {
    if (arguments.length < 1) missingArguments('CustomEvent', '"type"');
    const init: CustomEventInit | undefined = arguments[1];
    super(type, init);
    setDetail(eventRecordOf(this), init && init.detail);
  }

  /** The payload, or null if none was given. */
  get detail(): Detail {
    return customEventRecordOf(this).detail as Detail;
  }

  /** @deprecated Use the constructor. */
  initCustomEvent(type: string, bubbles?: boolean, cancelable?: boolean, detail?: Detail): void;
  initCustomEvent(type: string): void {
    const eventRecord = customEventRecordOf(this);
    if (arguments.length < 1) missingArguments('initCustomEvent', '"type"');
    if (reinitialize(eventRecord, toType(type), arguments[1], arguments[2])) setDetail(eventRecord, arguments[3]);
  }
}

defineInterface(CustomEvent, 'CustomEvent');
