import type { TreeMember } from '../../classes/attributes';
import type { AnyEvent } from '../../classes/event';
import { toEventRecord } from '../../classes/event-argument';
import type { EventTarget } from '../../classes/event-target';
import { defineHidden } from '../../host/objects';
import { hasFlag } from '../../records/event-record';
import { targetRecordOf } from '../../records/target-record';
import { EventFlag } from '../../records/types';
import type { AcceptsOnly } from '../../types/event-maps';
import { requireFunction } from '../../webidl/conversions';
import { inFlightError } from '../../webidl/errors';
import { requireDictionary } from '../arguments';
import type { Target } from '../types';
import { defaultLabel, formatTrace } from './format';
import { Recorder } from './recorder';
import type { Trace, TraceOptions } from './types';

/**
 * Dispatches an event and reports which listeners ran, which did not, and why. `String(result)` prints that as a tree.
 * Like a browser's developer tools, it sees into closed shadow trees.
 * @example
 * ```ts
 * import { Event, EventTarget, setParent } from 'event-target-tree';
 * import { trace } from 'event-target-tree/helpers';
 *
 * const form = new EventTarget(), button = new EventTarget();
 * setParent(button, form);
 * form.addEventListener('press', () => {});
 * console.log(trace(button, new Event('press')).skipped[0].reason); // → does not bubble
 * ```
 */
export function trace<E extends Known & AnyEvent, Node = unknown, Known = AnyEvent>(
  target: Target<unknown, Node> & AcceptsOnly<string, Known>,
  event: E,
  options?: TraceOptions<TreeMember<Node>>,
): Trace;
export function trace(target: Target, event: AnyEvent, options: TraceOptions = {}): Trace {
  targetRecordOf(target, 'target');
  requireDictionary(options, 'options', 'trace(target, event, { label })');
  const { label = defaultLabel } = options;
  requireFunction(label, 'options.label');
  const eventRecord = toEventRecord(event);
  if (hasFlag(eventRecord, EventFlag.Dispatch)) throw inFlightError();
  const { type, bubbles, cancelable } = event;

  const recorder = new Recorder(eventRecord);
  let result: boolean;
  try {
    result = (target as EventTarget).dispatchEvent(event);
  } finally {
    recorder.detach();
  }
  const { path, calls, skipped, defaultAction, wasDispatched } = recorder;
  const recorded: Trace = {
    type,
    bubbles,
    cancelable,
    path,
    calls,
    skipped,
    stoppedBy: calls.filter((call) => call.stopped !== null)[0] || null,
    canceledBy: calls.filter((call) => call.canceled)[0] || null,
    defaultAction,
    result,
  };
  defineHidden(recorded, 'toString', () => formatTrace(recorded, label, wasDispatched));
  return recorded;
}
