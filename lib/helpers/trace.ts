import { dispatch } from '../core/dispatch';
import type { Event } from '../core/event';
import { EventFlag } from '../core/event-state';
import type { EventTarget } from '../core/event-target';
import { toEventState } from '../core/foreign-event';
import { targetState } from '../core/target-state';
import { requireFunction, requireObject } from '../core/webidl';
import { defineHidden } from '../host/objects';
import { defaultLabel, formatTrace } from './trace-format';
import { Recorder } from './trace-recorder';
import type { Trace, TraceOptions } from './trace-types';
import type { Target } from './types';

/**
 * Dispatches `event` on `target`, and returns what happened. `String(result)` prints it as a tree.
 * Like a browser's developer tools, it sees into closed shadow trees.
 */
export function trace(target: Target, event: Event, options: TraceOptions = {}): Trace {
  const receiver = targetState(target, 'target');
  requireObject(options, 'options');
  const { label = defaultLabel } = options;
  requireFunction(label, 'options.label');
  const state = toEventState(event);
  const { type, bubbles, cancelable } = event;

  const recorder = new Recorder(type, state);
  const outer = state.tracer;
  let result: boolean;
  state.tracer = recorder;
  try {
    result = dispatch(target as EventTarget, receiver, event, state, EventFlag.None);
  } finally {
    state.tracer = outer;
  }
  const { calls } = recorder;
  const recorded: Trace = {
    type,
    bubbles,
    cancelable,
    path: Array.from(recorder.heights.keys(), (entry) => entry.node),
    calls,
    skipped: recorder.skipped(),
    stoppedBy: calls.find((call) => call.stopped) || null,
    canceledBy: calls.find((call) => call.canceled) || null,
    defaultAction: recorder.defaultAction,
    result,
  };
  defineHidden(recorded, 'toString', () => formatTrace(recorded, label));
  return recorded;
}
