// What the core cannot dispatch as it is (a plain object, an event in flight) is wrapped in a new event.
import { resistsOverlay } from '../foreign/adopt';
import { isRealEvent } from '../foreign/real-event';
import { clock } from '../host/clock';
import { prototypeOf } from '../host/objects';
import { attach } from '../host/symbols';
import { call } from '../listeners/call';
import { initializeEvent } from '../records/event-creation';
import { eventRecordOf, findEventRecord, readInitFlags } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import type { Interceptor } from '../records/types/interceptor';
import { Event } from './event';
import { type Forwarder, ForwardingPrototypes, forwardFields, originalKey } from './forwarding';

export type Original = Record<string, unknown>;

/** How an object is told that its event was stopped or canceled: by a method, and by a legacy field. */
interface Notice {
  method: string;
  field: string;
  value: boolean;
}

function tell(original: Original, { method, field, value }: Notice): void {
  if (typeof original[method] === 'function') (original[method] as () => void)();
  // An accessor belongs to a real event, which the method has told already.
  if (Object.getOwnPropertyDescriptor(original, field)?.writable) original[field] = value;
}

/** Passes a cancellation on, whether a method, a setter or a handler's `false` caused it. */
export const cancelRelay: Interceptor = {
  begin() {},
  call(run, item, event) {
    return call.call(run, item.invocationTarget, event);
  },
  cancel(event) {
    tell((event as Forwarder)[originalKey], { method: 'preventDefault', field: 'returnValue', value: false });
  },
  end() {},
};

class WrappedEvent extends Event implements Forwarder {
  declare [originalKey]: Original;

  override initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void {
    super.initEvent(type, bubbles, cancelable);
    if (this.cancelable) eventRecordOf(this).interceptor ??= cancelRelay;
  }

  override stopPropagation(): void {
    super.stopPropagation();
    tell(this[originalKey], { method: 'stopPropagation', field: 'cancelBubble', value: true });
  }

  override stopImmediatePropagation(): void {
    super.stopImmediatePropagation();
    tell(this[originalKey], { method: 'stopImmediatePropagation', field: 'cancelBubble', value: true });
  }
}

const wrapperPrototypes = new ForwardingPrototypes(WrappedEvent.prototype);

/**
 * Makes the event that stands for `original`, and returns its record. No constructor is called: once Babel has compiled
 * them, a chain of them costs more than all the rest.
 */
export function wrap(original: Original): EventRecord {
  const event = Object.create(wrapperPrototypes.get(prototypeOf(original))) as Forwarder;
  const { timeStamp } = original;
  const time = typeof timeStamp === 'number' ? timeStamp : clock.now();
  const eventRecord = initializeEvent(event, String(original.type), readInitFlags(original), time);
  attach(event, originalKey, original);
  if (eventRecord.flags & EventFlag.Cancelable) {
    eventRecord.interceptor = cancelRelay;
    if (original.defaultPrevented) eventRecord.flags |= EventFlag.Canceled;
  }
  // A stop is carried over only from an event that was never dispatched. Programs often stop an event on its own path,
  // and then forward it to ours.
  if (original.cancelBubble && !original.eventPhase && !original.target) eventRecord.flags |= EventFlag.StopPropagation;
  forwardFields(event);
  return eventRecord;
}

/** Whether the program made `event` with compat's own constructors. */
export function isShimEvent(event: object): boolean {
  return event instanceof Event && !(originalKey in event);
}

export function needsWrapper(event: object): boolean {
  // A plain object is the usual case, and needs none of the slower tests below.
  if (prototypeOf(event) === Object.prototype) return true;
  // Version 6 throws for its own events in flight, and so does the core.
  if (isShimEvent(event) && findEventRecord(event)) return false;
  if (!isRealEvent(event) || event.eventPhase || resistsOverlay(event)) return true;
  const eventRecord = findEventRecord(event);
  if (eventRecord && !eventRecord.foreign) return false;
  // Node reports no phase after an event's first listener, so one that has a target may be in flight.
  return !Object.isExtensible(event) || (!eventRecord && !!event.target);
}
