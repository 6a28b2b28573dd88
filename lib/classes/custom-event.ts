import { eventRecordOf, hasFlag, reinitialize } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { CustomEventInit } from '../types/dictionaries';
import { toType } from '../webidl/conversions';
import { missingArguments, wrongType } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { Event } from './event';

function customEventRecordOf(receiver: unknown): EventRecord {
  const eventRecord = eventRecordOf(receiver);
  return eventRecord.detail === undefined ? wrongType('this', 'a CustomEvent', receiver) : eventRecord;
}

/** @internal */
export function setDetail(eventRecord: EventRecord, detail: unknown): void {
  eventRecord.detail = detail ?? null;
}

// It is an interface for the reason given in event.ts.
interface CustomEventAttributes<Detail> {
  /** The payload, or null if none was given. */
  readonly detail: Detail;
}

/**
 * An `Event` that carries a payload in `detail`.
 * @see https://dom.spec.whatwg.org/#interface-customevent
 * @example
 * ```ts
 * import { CustomEvent, EventTarget } from 'event-target-tree';
 *
 * const cart = new EventTarget<{ add: CustomEvent<string> }>();
 * cart.addEventListener('add', (event) => console.log(event.detail));
 * cart.dispatchEvent(new CustomEvent('add', { detail: 'apple' })); // → apple
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the DOM's own CustomEvent defaults to any
export class CustomEvent<Detail = any> extends Event {
  constructor(type: string, eventInitDict?: CustomEventInit<Detail>);
  constructor(type: string) {
    if (arguments.length < 1) missingArguments('CustomEvent', '"type"');
    const init = arguments.length > 1 ? (arguments[1] as CustomEventInit | undefined) : undefined;
    super(type, init);
    setDetail(eventRecordOf(this), init?.detail);
  }

  /** @internal */
  get detail(): Detail {
    return customEventRecordOf(this).detail as Detail;
  }

  /** @deprecated Use the constructor. */
  initCustomEvent(type: string, bubbles?: boolean, cancelable?: boolean, detail?: Detail): void;
  initCustomEvent(type: string): void {
    const eventRecord = customEventRecordOf(this);
    if (arguments.length < 1) missingArguments('initCustomEvent', '"type"');
    type = toType(type);
    if (hasFlag(eventRecord, EventFlag.Dispatch)) return;
    reinitialize(eventRecord, type, arguments[1], arguments[2]);
    setDetail(eventRecord, arguments[3]);
  }
}

/** In a subclass, an attribute may be given a narrower type with `declare`. */
export interface CustomEvent<Detail> extends CustomEventAttributes<Detail> {}

defineInterface(CustomEvent, 'CustomEvent');
