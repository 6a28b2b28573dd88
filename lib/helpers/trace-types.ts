import type { EventTarget } from '../classes/event-and-target';
import type { ListenerInfo } from './listener-lists';

export type TracePhase = 'capture' | 'target' | 'bubble';

export interface TracedListener {
  currentTarget: EventTarget;
  phase: TracePhase;
  listener: ListenerInfo;
}

export interface TracedCall extends TracedListener {
  /** Set if this call was the one to stop the event. */
  stopped: 'propagation' | 'immediate' | null;
  /** True if this call was the one to cancel the event. */
  canceled: boolean;
  threw: boolean;
  error: unknown;
}

export interface SkippedListener extends TracedListener {
  reason: 'stopped' | 'does not bubble' | 'removed' | 'added too late';
}

export interface Trace {
  type: string;
  bubbles: boolean;
  cancelable: boolean;
  /** From the target up, closed shadow trees included. */
  path: EventTarget[];
  /** The listeners that ran, in order. */
  calls: TracedCall[];
  /** The listeners on the path, for this type, that did not run. */
  skipped: SkippedListener[];
  stoppedBy: TracedCall | null;
  canceledBy: TracedCall | null;
  /** The target that offered a default action, and whether that ran. */
  defaultAction: { target: EventTarget; ran: boolean } | null;
  /** What `dispatchEvent` returned. */
  result: boolean;
  /** The trace as a tree. */
  toString(): string;
}

export interface TraceOptions<Node = EventTarget> {
  /** Names a target in the printed tree. The default is its `name` or `id`, or else its class. */
  label?: { method(target: Node): string }['method'] | undefined;
}
