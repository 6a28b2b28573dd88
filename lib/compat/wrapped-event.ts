// What the core cannot dispatch as it is (a plain object, an event in flight) gets an event to stand for it.
import type { Event as CoreEvent } from '../core/event';
import { EventFlag, eventState, findEventState } from '../core/event-state';
import { isRealEvent } from '../core/foreign-event';
import { wrongType } from '../core/webidl';
import { attach } from '../host/builtins';
import { isObject } from '../host/objects';
import { Event } from './event';
import { type Forwarder, forwardFields, forwardingClasses, originalKey } from './forwarding';

type Original = Record<string, unknown>;

/** Tells the original what was done to its stand-in: by its method, and by its legacy field if that is plain data. */
function relay(original: Original, method: string, field: string, value: boolean): void {
  if (typeof original[method] === 'function') (original[method] as () => void)();
  const descriptor = Object.getOwnPropertyDescriptor(original, field);
  if (descriptor && descriptor.writable) original[field] = value;
}

class WrappedEvent extends Event implements Forwarder {
  declare [originalKey]: Original;

  constructor(original: Original) {
    super(original.type as string, original);
    attach(this, originalKey, original);
    const state = eventState(this);
    state.onCancel = relay.bind(null, original, 'preventDefault', 'returnValue', false);
    if (typeof original.timeStamp === 'number') state.timeStamp = original.timeStamp;
    if (original.defaultPrevented && state.flags & EventFlag.Cancelable) state.flags |= EventFlag.Canceled;
    // Stopping an event in flight is about its own path, and often comes just before forwarding it.
    if (original.cancelBubble && !original.eventPhase && !original.target) state.flags |= EventFlag.StopPropagation;
    forwardFields(this);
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

const wrapperFor = forwardingClasses(WrappedEvent);

/** Whether the program made `event` with compat's own constructors. */
export function isShimEvent(event: object): boolean {
  return event instanceof Event && !(originalKey in event);
}

function needsWrapper(event: object): boolean {
  // Version 6 throws for its own events in flight, and so does the core.
  if (isShimEvent(event) && findEventState(event)) return false;
  if (!isRealEvent(event) || event.eventPhase) return true;
  const state = findEventState(event);
  if (state && !state.foreign) return false;
  // Node reports no phase after an event's first listener, so one that has a target may be in flight.
  return !Object.isExtensible(event) || (!state && !!event.target);
}

export function toDispatchable(event: unknown): CoreEvent {
  if (!isObject(event)) wrongType('event', 'an object with a type', event);
  return needsWrapper(event) ? new (wrapperFor(Object.getPrototypeOf(event)))(event as Original) : (event as CoreEvent);
}
