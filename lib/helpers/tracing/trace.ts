import type { TreeMember } from '../../classes/attributes';
import type { AnyEvent } from '../../classes/event';
import { notAnEvent } from '../../classes/event-argument';
import type { EventTarget } from '../../classes/event-target';
import { defineHidden, isObject } from '../../host/objects';
import type { AcceptsOnly } from '../../types/event-maps';
import { requireFunction } from '../../webidl/conversions';
import { requireDictionary } from '../arguments';
import { Follower } from '../following/follower';
import type { Target } from '../types';
import { defaultLabel, formatTrace } from './format';
import { Recorder } from './recorder';
import type { Trace, TraceOptions } from './types';

/** For an argument that an overridden `dispatchEvent` did not pass on, which need not be an event. */
function describeUndispatched(argument: Partial<AnyEvent>): Pick<Trace, 'type' | 'bubbles' | 'cancelable'> {
  const { type = '', bubbles, cancelable } = argument;
  return { type: String(type), bubbles: Boolean(bubbles), cancelable: Boolean(cancelable) };
}

/** Dispatches a plain object on one of compat's targets, and reports which listeners ran, which did not, and why. */
export function trace<E extends { type: string }, Node = unknown>(
  target: Target<unknown, Node> & { dispatchEvent: (event: E) => boolean },
  event: E,
  options?: TraceOptions<TreeMember<Node>>,
): Trace;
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
export function trace(target: Target, event: unknown, options: TraceOptions = {}): Trace {
  const follower = new Follower(target as EventTarget, (eventRecord) => new Recorder(eventRecord));
  requireDictionary(options, 'options', 'trace(target, event, { label })');
  const { label = defaultLabel } = options;
  requireFunction(label, 'options.label');
  if (!isObject(event)) notAnEvent(event);

  const result = follower.dispatch(event);
  const recorder = follower.main;
  const { path = [], calls = [], skipped = [], defaultAction = null }: Partial<Recorder> = recorder ?? {};
  const recorded: Trace = {
    ...(recorder?.description ?? describeUndispatched(event)),
    path,
    calls,
    skipped,
    stoppedBy: calls.filter((call) => call.stopped !== null)[0] || null,
    canceledBy: calls.filter((call) => call.canceled)[0] || null,
    defaultAction,
    result,
  };
  // The method must not refer to the recorder, which would keep the event and its payload alive.
  const wasDispatched = recorder !== undefined;
  defineHidden(recorded, 'toString', () => formatTrace(recorded, label, wasDispatched));
  return recorded;
}
