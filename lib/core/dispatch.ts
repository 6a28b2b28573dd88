import { ExceptionCode, domException } from '../host/dom-exception';
import type { Event } from './event';
import { EventFlag, type EventState, Phase } from './event-state';
import type { EventTarget } from './event-target';
import { type Activation, extensions } from './extensions';
import { reportException } from './listener-errors';
import {
  type Listener,
  ListenerFlag,
  type ListenerList,
  type Run,
  findList,
  removeIfAborted,
  removeListener,
} from './listener-list';
import { type PathEntry, climb, createEntry, isWholePath } from './path';
import type { TargetState } from './target-state';

/** Watches one dispatch. */
export interface Tracer {
  /** Called once the path is fixed, unless it is empty. */
  begin(first: PathEntry): void;
  /** Called for the target that offers a default action. Returns what to call in place of that. */
  wrapAction(action: Run, entry: PathEntry): Run;
  /** Returns what to call in place of the listener. */
  wrap(listener: Listener, entry: PathEntry): Run;
}

// A callback may have a `call` property of its own, or no prototype.
const { call } = Function.prototype;

export function inFlightError(): Error {
  return domException('InvalidStateError', ExceptionCode.InvalidState, 'The event is already being dispatched');
}

/** https://dom.spec.whatwg.org/#concept-event-dispatch */
export function dispatch(
  target: EventTarget,
  record: TargetState,
  event: Event,
  state: EventState,
  trusted: EventFlag,
): boolean {
  const { flags } = state;
  if (flags & EventFlag.Dispatch) throw inFlightError();
  state.flags = (flags & ~(EventFlag.Trusted | EventFlag.MayDoAnything)) | trusted | EventFlag.Dispatch;

  let activation: Activation | undefined;
  try {
    const list = findList(record, state.type);
    if (isWholePath(target, record, state) && (list === undefined || list.captures === 0)) {
      // The commonest dispatch has one stop. Not building its path saves about a sixth of the time.
      state.target = target;
      if (list !== undefined) invoke(target, list, null, event, state, ListenerFlag.None);
    } else {
      activation = propagate(createEntry(target, record, target, null), event, state);
    }
  } catch (error) {
    // Listeners' errors never get here. A hook threw, or the stack ran out: the event is as it was.
    cleanUp(state, flags);
    throw error;
  }
  cleanUp(state, state.flags & ~(EventFlag.Dispatch | EventFlag.StopPropagation | EventFlag.StopImmediatePropagation));
  if (state.foreign) state.foreign.end();

  if (activation && !(state.flags & EventFlag.Canceled)) activation();
  const { errors } = state;
  if (errors) {
    state.errors = undefined;
    throw errors.length > 1 ? errors : errors[0];
  }
  return !(state.flags & EventFlag.Canceled);
}

function cleanUp(state: EventState, flags: EventFlag): void {
  state.flags = flags;
  state.phase = Phase.None;
  state.currentTarget = state.entry = null;
}

/** Fixes the path and the activation target, then makes the capturing pass and the bubbling pass. */
function propagate(first: PathEntry, event: Event, state: EventState): Activation | undefined {
  let last: PathEntry | null = climb(first, event, state);
  if (state.router) last = state.router(first, last, event, state);
  const findAction = last && state.flags & EventFlag.MayOfferAction && extensions.defaultAction;
  const activation = findAction ? findAction(first, event, state) : undefined;
  if (state.foreign) state.foreign.begin();
  if (last === null) return undefined;
  if (state.tracer) state.tracer.begin(first);

  // Where no listener runs, nobody could see the event's attributes, so they are not set.
  const mayCapture = state.flags & EventFlag.MayCapture;
  for (let entry = mayCapture ? last : null; entry !== null; entry = entry.below) {
    const list = findList(entry.state, state.type);
    if (list !== undefined && list.captures > 0) invoke(entry.node, list, entry, event, state, ListenerFlag.Capture);
  }
  // If nothing has run, nothing has been added, so a plain path can be joined where the climb first saw listeners.
  for (let entry = mayCapture || state.router ? first : state.entry; entry !== null; entry = entry.above) {
    const list = findList(entry.state, state.type);
    if (list !== undefined && (state.flags & EventFlag.Bubbles || entry.node === entry.target)) {
      invoke(entry.node, list, entry, event, state, ListenerFlag.None);
    }
  }

  state.target = last.target;
  if (last.scope) last.scope.end(state);
  return activation;
}

/** https://dom.spec.whatwg.org/#concept-event-listener-invoke, with "inner invoke". */
function invoke(
  node: EventTarget,
  list: ListenerList,
  entry: PathEntry | null,
  event: Event,
  state: EventState,
  capture: ListenerFlag,
): void {
  if (state.flags & EventFlag.StopPropagation) return;
  state.currentTarget = node;
  if (entry !== null) state.target = (state.entry = entry).target;
  state.phase = node === state.target ? Phase.AtTarget : capture ? Phase.Capturing : Phase.Bubbling;

  // In place of the standard's clone of the list: listeners added from now on are beyond `count`.
  const { count } = list;
  for (let listener = list.first; listener !== null && listener.serial < count; listener = listener.next) {
    const { flags } = listener;
    if ((flags & (ListenerFlag.Capture | ListenerFlag.Removed)) !== capture) continue;
    if (listener.signal !== undefined && removeIfAborted(list, listener)) continue;
    if (flags & ListenerFlag.Once) removeListener(list, listener);
    if (flags & ListenerFlag.Passive) state.flags |= EventFlag.InPassiveListener;
    try {
      call.call(state.tracer ? state.tracer.wrap(listener, entry!) : listener.run, node, event);
    } catch (error) {
      reportException(error, state, event);
    }
    if (state.foreign) state.foreign.sync();
    if (flags & ListenerFlag.Passive) state.flags &= ~EventFlag.InPassiveListener;
    if (state.flags & EventFlag.StopImmediatePropagation) break;
  }
}
