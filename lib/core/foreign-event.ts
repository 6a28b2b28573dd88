// Events of the host or of another realm. Listeners get the very same object, so the members that tell
// of a dispatch are overlaid with switches: ours while we dispatch it, and the host's at other times.
import { attach, createOverlay, globals, readFrom, writeTo } from '../host/builtins';
import { isObject } from '../host/objects';
import { inFlightError } from './dispatch';
import { Event } from './event';
import {
  EventFlag,
  type EventState,
  type ForeignAdapter,
  createEventState,
  eventState,
  findEventState,
  readInitFlags,
} from './event-state';
import type { EventTarget } from './event-target';
import { eventKey } from './keys';
import { wrongType } from './webidl';

const switches: PropertyDescriptorMap = {};

[
  'target',
  'srcElement',
  'currentTarget',
  'eventPhase',
  'composedPath',
  'stopPropagation',
  'cancelBubble',
  'stopImmediatePropagation',
  'preventDefault',
  'returnValue',
  'initEvent',
].forEach((member, index) => {
  // The first two outlast a dispatch.
  const source = (event: Event): object => eventState(event).foreign!.source(index < 2);
  switches[member] = {
    get(this: Event): unknown {
      return readFrom(source(this), member, this);
    },
    set(this: Event, value: unknown): void {
      writeTo(source(this), member, value, this);
    },
    enumerable: true,
  };
});

const overlay = createOverlay(switches);

function createAdapter(event: Event, state: EventState): ForeignAdapter {
  const host: Event = Object.getPrototypeOf(event);
  const readHostTarget = (): unknown => readFrom(host, 'target', event);
  /** What the host gave as `target` when our last dispatch ended. Any other value is from a later one. */
  let hostTarget: unknown;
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
      if (readHostTarget()) new (globals.EventTarget as typeof EventTarget)().dispatchEvent(event);
    } catch {
      // The event is not this host's.
    }
  }

  function sync(): void {
    if (event.defaultPrevented) state.flags |= EventFlag.Canceled;
    if (!stopIsStuck && readFrom(host, 'cancelBubble', event)) state.flags |= EventFlag.StopPropagation;
  }

  // Bound, because V8 puts a function literal that is assigned to a property in the old heap, with all that it holds.
  state.onCancel = host.preventDefault.bind(event);
  overlay(event, host);

  return {
    sync,
    source: (isTarget) =>
      state.currentTarget || (isTarget && readHostTarget() === hostTarget) ? Event.prototype : host,
    begin(): void {
      sync();
      if (readHostTarget() || event.isTrusted) {
        reset();
        if (stopIsStuck) state.flags &= ~EventFlag.StopPropagation;
      }
    },
    end(): void {
      if (readFrom(host, 'cancelBubble', event)) reset();
      hostTarget = readHostTarget();
    },
  };
}

/** Real events inherit their methods, and their getters refuse impostors. */
export function isRealEvent(value: unknown): value is Event {
  return (
    isObject(value) &&
    'stopImmediatePropagation' in Object(Object.getPrototypeOf(value)) &&
    (value as Event).eventPhase >= 0
  );
}

/** Gives a foreign event a record, or brings the one that it has up to date. */
function adopt(event: unknown, state: EventState | undefined): EventState {
  if (!isRealEvent(event)) wrongType('event', 'an Event; for plain objects, use event-target-tree/compat', event);
  if (event.eventPhase || (state && state.flags & EventFlag.Dispatch)) throw inFlightError();
  if (!state) {
    state = createEventState(event, '', EventFlag.None);
    // For an event that is not extensible this throws, before anything has changed.
    // It also has to come first: V8 gives an object a shape of its own if it gains a property after a new prototype.
    attach(event, eventKey, state);
    state.foreign = createAdapter(event, state);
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
