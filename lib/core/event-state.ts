// All that an event knows is in one record under a symbol key. That survives freezing and proxies,
// and costs a fiftieth of a WeakMap entry.
import { clock } from '../host/clock';
import type { Tracer } from './dispatch';
import type { EventTarget } from './event-target';
import { eventKey } from './keys';
import type { PathEntry, Router } from './path';
import { wrongType } from './webidl';

export const enum EventFlag {
  None = 0,
  Bubbles = 1 << 0,
  Cancelable = 1 << 1,
  Composed = 1 << 2,
  Trusted = 1 << 3,
  StopPropagation = 1 << 4,
  StopImmediatePropagation = 1 << 5,
  Canceled = 1 << 6,
  InPassiveListener = 1 << 7,
  Dispatch = 1 << 8,
  // Set while the path is built. Each one that stays unset saves a walk along it.
  MayCapture = 1 << 9,
  MayOfferAction = 1 << 10,
  /** What a hook calls for: it can add a capture listener, or an action, to a target that was already seen. */
  MayDoAnything = MayCapture | MayOfferAction,
}

export const enum Phase {
  None = 0,
  Capturing = 1,
  AtTarget = 2,
  Bubbling = 3,
}

/** Keeps an event that the library did not make in step with its record. */
export interface ForeignAdapter {
  /** The prototype whose version of a member applies now. */
  source(isTarget: boolean): object;
  /** Readies the event, once its path is fixed. */
  begin(): void;
  /** Picks up what was done to the event behind our back. */
  sync(): void;
  /** Hands the event back to its host. */
  end(): void;
}

export interface EventState {
  readonly owner: object;
  type: string;
  flags: EventFlag;
  timeStamp: number;
  /** Undefined unless this is a CustomEvent. */
  detail: unknown;
  target: EventTarget | null;
  phase: Phase;
  currentTarget: EventTarget | null;
  /**
   * Where on its path the event is: null if the path is just `currentTarget`, or there is none.
   * Until a listener runs, the first entry that has any.
   */
  entry: PathEntry | null;
  /** Always present, so that events in plain trees and in shadow trees have one shape. */
  router: Router | undefined;
  // Few events have the rest, so the others do not pay to set them.
  relatedTarget?: EventTarget | null;
  tracer?: Tracer;
  foreign?: ForeignAdapter;
  /** Passes a cancellation on to the object that the record stands for. */
  onCancel?: () => void;
  /** Listener errors that the host had no way to show. */
  errors?: unknown[];
}

export function createEventState(owner: object, type: string, flags: EventFlag): EventState {
  return {
    owner,
    type,
    flags,
    timeStamp: clock.now(),
    detail: undefined,
    target: null,
    currentTarget: null,
    phase: Phase.None,
    entry: null,
    router: undefined,
  };
}

/** Reads an init dictionary, or an event, in Web IDL's order. */
export function readInitFlags(init: Partial<Record<'bubbles' | 'cancelable' | 'composed', unknown>>): EventFlag {
  return (
    (init.bubbles ? EventFlag.Bubbles : EventFlag.None) |
    (init.cancelable ? EventFlag.Cancelable : EventFlag.None) |
    (init.composed ? EventFlag.Composed : EventFlag.None)
  );
}

/** Every getter calls this, so the common case is kept small enough for V8 to inline. */
export function eventState(receiver: unknown): EventState {
  const state = receiver == null ? undefined : (receiver as { [eventKey]?: EventState })[eventKey];
  return state !== undefined && state.owner === receiver
    ? state
    : findEventState(receiver) || wrongType('this', 'an Event', receiver);
}

export function findEventState(value: unknown): EventState | undefined {
  const state = value == null ? undefined : (value as { [eventKey]?: EventState })[eventKey];
  // A proxy has its event's prototype. A spread copy does not, nor does an object that inherits from the event.
  return state !== undefined &&
    (state.owner === value || Object.getPrototypeOf(value) === Object.getPrototypeOf(state.owner))
    ? state
    : undefined;
}

/** https://dom.spec.whatwg.org/#set-the-canceled-flag */
export function setCanceled(state: EventState): void {
  if (state.flags & EventFlag.Cancelable && !(state.flags & EventFlag.InPassiveListener)) {
    state.flags |= EventFlag.Canceled;
    if (state.onCancel) state.onCancel();
  }
}

/** https://dom.spec.whatwg.org/#concept-event-initialize. Returns false, having done nothing, during a dispatch. */
export function reinitialize(state: EventState, type: string, bubbles: unknown, cancelable: unknown): boolean {
  if (state.flags & EventFlag.Dispatch) return false;
  state.type = type;
  state.flags = (state.flags & EventFlag.Composed) | readInitFlags({ bubbles, cancelable });
  state.target = null;
  return true;
}
