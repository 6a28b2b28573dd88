import type { EventTarget } from '../../classes/event-target';
import type { ListenerInfo } from '../listening/listener-lists';

/** The phase in which a listener has its turn. */
export type TracePhase = 'capture' | 'target' | 'bubble';

/** A listener on the path of a traced event, and where it is. */
export interface TracedListener {
  currentTarget: EventTarget;
  phase: TracePhase;
  listener: ListenerInfo;
}

/** A listener that ran during a traced dispatch, and what it did to the event. */
export interface TracedCall extends TracedListener {
  /** Set if this call was the one to stop the event. */
  stopped: 'propagation' | 'immediate' | null;
  /** True if this call was the one to cancel the event. */
  canceled: boolean;
  /** True if the listener threw. `error` is then what it threw. */
  threw: boolean;
  error: unknown;
}

/** A listener on the path of a traced event that did not run, and the reason. */
export interface SkippedListener extends TracedListener {
  reason: 'stopped' | 'does not bubble' | 'removed' | 'added too late';
}

/** What happened during one dispatch, as `trace` returns it. `String(trace)` prints it as a tree. */
export interface Trace {
  type: string;
  bubbles: boolean;
  cancelable: boolean;
  /** The event's path from the target up, closed shadow trees included. */
  path: EventTarget[];
  /** The listeners that ran, in order. */
  calls: TracedCall[];
  /** The listeners on the path, for this type, that did not run. */
  skipped: SkippedListener[];
  /** The first call that stopped the event's propagation. */
  stoppedBy: TracedCall | null;
  /** The call that canceled the event. */
  canceledBy: TracedCall | null;
  /** The target that offered a default action, and whether that ran. */
  defaultAction: { target: EventTarget; ran: boolean } | null;
  /** What `dispatchEvent` returned. */
  result: boolean;
  /** The trace as a tree. */
  toString(): string;
}

/** The options of `trace`. */
export interface TraceOptions<Node = EventTarget> {
  /** Names a target in the printed tree. The default is its `name` or `id`, or else its class. */
  label?: { method(target: Node): string }['method'] | undefined;
}
