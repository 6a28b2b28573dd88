// What the core cannot dispatch as it is (a plain object, an event in flight) gets an event to stand for it.
import { initializeEvent } from '../classes/event-creation';
import { isRealEvent } from '../classes/foreign-event';
import { attach } from '../host/builtins';
import { clock } from '../host/clock';
import { isObject } from '../host/objects';
import { call } from '../listeners/call';
import { eventRecordOf, findEventRecord, readInitFlags } from '../records/event-record';
import { type Escort, EventFlag } from '../records/types';
import { wrongType } from '../webidl/errors';
import { Event } from './event';
import { type Forwarder, forwardFields, forwardingPrototypes, originalKey } from './forwarding';

type Original = Record<string, unknown>;

/** Tells the original what was done to its stand-in: by its method, and by its legacy field if that is plain data. */
function relay(original: Original, method: string, field: string, value: boolean): void {
  if (typeof original[method] === 'function') (original[method] as () => void)();
  const descriptor = Object.getOwnPropertyDescriptor(original, field);
  if (descriptor && descriptor.writable) original[field] = value;
}

/** Passes a cancellation on, whether a method, a setter or a handler's `false` caused it. */
const cancelRelay: Escort = {
  begin() {},
  call: (run, item, event) => call.call(run, item.invocationTarget, event),
  cancel: ({ owner }) => relay((owner as Forwarder)[originalKey], 'preventDefault', 'returnValue', false),
  end() {},
};

class WrappedEvent extends Event implements Forwarder {
  declare [originalKey]: Original;

  override initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void {
    super.initEvent(type, bubbles, cancelable);
    if (this.cancelable) eventRecordOf(this).escort ||= cancelRelay;
  }

  override stopPropagation(): void {
    super.stopPropagation();
    relay(this[originalKey], 'stopPropagation', 'cancelBubble', true);
  }

  override stopImmediatePropagation(): void {
    super.stopImmediatePropagation();
    relay(this[originalKey], 'stopImmediatePropagation', 'cancelBubble', true);
  }
}

const wrapperPrototypeFor = forwardingPrototypes(WrappedEvent.prototype);

/** No constructor is called: once Babel has compiled them, a chain of them costs more than all the rest. */
function wrap(original: Original): object {
  const event: Forwarder = Object.create(wrapperPrototypeFor(Object.getPrototypeOf(original)));
  const { timeStamp } = original;
  const time = typeof timeStamp === 'number' ? timeStamp : clock.now();
  const eventRecord = initializeEvent(event, String(original.type), readInitFlags(original), time);
  attach(event, originalKey, original);
  // Only where it is needed, as an escort rules out the shortcut for a lone target.
  if (eventRecord.flags & EventFlag.Cancelable) {
    eventRecord.escort = cancelRelay;
    if (original.defaultPrevented) eventRecord.flags |= EventFlag.Canceled;
  }
  // Stopping an event in flight is about its own path, and often comes just before forwarding it.
  if (original.cancelBubble && !original.eventPhase && !original.target) eventRecord.flags |= EventFlag.StopPropagation;
  forwardFields(event);
  return event;
}

/** Whether the program made `event` with compat's own constructors. */
export function isShimEvent(event: object): boolean {
  return event instanceof Event && !(originalKey in event);
}

function needsWrapper(event: object): boolean {
  // Version 6 throws for its own events in flight, and so does the core.
  if (isShimEvent(event) && findEventRecord(event)) return false;
  if (!isRealEvent(event) || event.eventPhase) return true;
  const eventRecord = findEventRecord(event);
  if (eventRecord && !eventRecord.foreign) return false;
  // Node reports no phase after an event's first listener, so one that has a target may be in flight.
  return !Object.isExtensible(event) || (!eventRecord && !!event.target);
}

export function toDispatchable(event: unknown): object {
  if (!isObject(event)) wrongType('event', 'an object with a type', event);
  return needsWrapper(event) ? wrap(event as Original) : event;
}
