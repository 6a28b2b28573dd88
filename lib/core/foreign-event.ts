// Events of the host or of another realm. Listeners get the very same object, so for the time of a
// dispatch the members that tell of it are overlaid with ours.
import { createOverlay, globals, readFrom } from '../host/builtins';
import { defineHidden, isObject } from '../host/objects';
import { inFlightError } from './dispatch';
import { Event } from './event';
import { EventFlag, type EventState, type ForeignAdapter, createEventState, eventState, findEventState, readInitFlags } from './event-state';
import type { EventTarget } from './event-target';
import { eventKey } from './keys';
import { wrongType } from './webidl';

const dispatchMembers: PropertyDescriptorMap = {};
for (const member of [
  'currentTarget', 'eventPhase', 'composedPath', 'stopPropagation', 'cancelBubble', 'stopImmediatePropagation', 'preventDefault', 'returnValue', 'initEvent',
]) {
  dispatchMembers[member] = Object.getOwnPropertyDescriptor(Event.prototype, member)!;
}

const overlay = createOverlay(dispatchMembers);

function readInherited(event: object, key: string): unknown {
  return readFrom(Object.getPrototypeOf(event) || {}, key, event);
}

/** Stays on the event, since `target` outlasts a dispatch. It gives way once the host has set another. */
const targetOverlay: PropertyDescriptor = {
  configurable: true,
  get(this: Event): unknown {
    const state = eventState(this);
    const hostTarget = readInherited(this, 'target');
    return state.currentTarget || hostTarget === state.hostTarget ? state.target : hostTarget;
  },
};

function createAdapter(event: Event, state: EventState): ForeignAdapter {
  const prototype: Event = Object.getPrototypeOf(event);
  let lift: (() => void) | undefined;
  // Node never unsets an event's stop flag. Once that has had its effect, it is ignored.
  let stopIsStuck = false;

  /** Has the host forget its target, its trust and its stop flag, but not that the event was canceled. */
  function reset(): void {
    const canceled = event.defaultPrevented;
    if (event.initEvent) event.initEvent(event.type, event.bubbles, event.cancelable);
    if (canceled) event.preventDefault();
    stopIsStuck = event.cancelBubble;
    try {
      // Node keeps the target. One that nobody else has will show whether the host dispatches again.
      if (readInherited(event, 'target')) new (globals.EventTarget as typeof EventTarget)().dispatchEvent(event);
    } catch {
      // The event is not this host's.
    }
  }

  function sync(): void {
    if (event.defaultPrevented) state.flags |= EventFlag.Canceled;
    if (!stopIsStuck && readFrom(prototype, 'cancelBubble', event)) state.flags |= EventFlag.StopPropagation;
  }

  state.onCancel = () => prototype.preventDefault.call(event);

  return {
    sync,
    begin(): void {
      sync();
      if (readInherited(event, 'target') || event.isTrusted) {
        reset();
        if (stopIsStuck) state.flags &= ~EventFlag.StopPropagation;
      }
      Object.defineProperty(event, 'target', targetOverlay);
      Object.defineProperty(event, 'srcElement', targetOverlay);
      lift = overlay(event);
    },
    end(): void {
      if (!lift) return;
      lift();
      lift = undefined;
      if (event.cancelBubble) reset();
      state.hostTarget = readInherited(event, 'target');
    },
  };
}

/** Real events inherit their methods, and their getters refuse impostors. */
export function isRealEvent(value: unknown): value is Event {
  return isObject(value) && !!readInherited(value, 'stopImmediatePropagation') && typeof (value as Event).eventPhase === 'number';
}

/** Gives a foreign event a record, or brings the one that it has up to date. */
function adopt(event: unknown, state: EventState | undefined): EventState {
  if (!isRealEvent(event)) wrongType('event', 'an Event; for plain objects, use event-target-tree/compat', event);
  if (!Object.isExtensible(event)) wrongType('event', 'extensible', event);
  if (event.eventPhase || (state && state.flags & EventFlag.Dispatch)) throw inFlightError();
  if (!state) {
    state = createEventState(event, '', EventFlag.None);
    state.foreign = createAdapter(event, state);
    defineHidden(event, eventKey, state);
  }
  state.type = event.type;
  state.flags = readInitFlags(event);
  return state;
}

/** Converts an `event` argument, whoever made the event. */
export function toEventState(event: unknown): EventState {
  const state = findEventState(event);
  return state === undefined || state.foreign ? adopt(event, state) : state;
}
