import type { EventTarget } from '../classes/event-target';
import { Table } from '../host/collections';
import { call } from '../listeners/call';
import { listenersIn } from '../listeners/list';
import { findList } from '../listeners/lists';
import {
  type Activation,
  type Interceptor,
  EventFlag,
  type EventRecord,
  type Listener,
  ListenerFlag,
  type PathItem,
  type Run,
} from '../records/types';
import { describeListener, isAborted } from './listener-lists';
import type { SkippedListener, Trace, TracedCall, TracedListener } from './trace-types';

/** Notes what an event's next dispatch does. It takes the place of the event's interceptor, and passes everything on to that. */
export class Recorder implements Interceptor {
  readonly path: EventTarget[] = [];
  readonly calls: TracedCall[] = [];
  readonly skipped: SkippedListener[] = [];
  defaultAction: Trace['defaultAction'] = null;
  wasDispatched = false;
  private readonly inner: Interceptor | null;
  /** The path's items, each with its distance from the target. */
  private readonly heights = new Table<PathItem, number>();
  /** The listeners that have been on the path. One that ran has null for its item. */
  private readonly listeners = new Table<Listener, PathItem | null>();
  /** The first turn that a stop cut short. */
  private stoppedFrom = Infinity;

  constructor(private readonly eventRecord: EventRecord) {
    this.inner = eventRecord.interceptor;
    eventRecord.interceptor = this;
  }

  detach(): void {
    if (this.eventRecord.interceptor === this) this.eventRecord.interceptor = this.inner;
  }

  begin(first: PathItem | null, activation: Activation | null): void {
    if (this.inner) this.inner.begin(first, activation);
    this.wasDispatched = true;
    for (let item = first; item; item = item.next) {
      this.heights.set(item, this.path.push(item.invocationTarget as EventTarget) - 1);
    }
    this.noteListeners();
    if (this.eventRecord.flags & EventFlag.StopPropagation) this.stoppedFrom = -Infinity;
    if (activation) this.defaultAction = { target: activation.item.invocationTarget as EventTarget, ran: false };
  }

  call(run: Run, item: PathItem, event: object, listener: Listener | null): void {
    if (!listener) {
      this.defaultAction!.ran = true;
      return this.forward(run, item, event, null);
    }
    const traced: TracedCall = {
      ...this.locate(listener, item),
      stopped: null,
      canceled: false,
      threw: false,
      error: undefined,
    };
    this.calls.push(traced);
    this.listeners.set(listener, null);
    const before = this.eventRecord.flags;
    try {
      this.forward(run, item, event, listener);
    } catch (error) {
      traced.threw = true;
      traced.error = error;
      throw error;
    } finally {
      this.noteEffects(traced, this.turn(listener, item), this.eventRecord.flags & ~before);
    }
  }

  cancel(eventRecord: EventRecord): void {
    if (this.inner) this.inner.cancel(eventRecord);
  }

  end(): void {
    // The default action may dispatch the event again, which is not ours to record.
    this.detach();
    if (this.inner) this.inner.end();
    this.noteListeners();
    this.listeners.forEach((item, listener) => {
      if (item) this.skipped.push({ ...this.locate(listener, item), reason: this.reason(listener, item) });
    });
  }

  private forward(run: Run, item: PathItem, event: object, listener: Listener | null): void {
    if (this.inner) this.inner.call(run, item, event, listener);
    else call.call(run, item.invocationTarget, event);
  }

  private noteListeners(): void {
    this.heights.forEach((_height, item) => {
      for (const listener of listenersIn(findList(item.targetRecord, this.eventRecord.type))) {
        if (this.listeners.get(listener) === undefined) this.listeners.set(listener, item);
      }
    });
  }

  private noteEffects(traced: TracedCall, turn: number, raised: EventFlag): void {
    traced.canceled = !!(raised & EventFlag.Canceled);
    if (raised & EventFlag.StopImmediatePropagation) traced.stopped = 'immediate';
    else if (raised & EventFlag.StopPropagation) traced.stopped = 'propagation';
    if (traced.stopped) this.stoppedFrom = traced.stopped === 'immediate' ? turn : turn + 1;
  }

  private reason(listener: Listener, item: PathItem): SkippedListener['reason'] {
    if (!(this.eventRecord.flags & EventFlag.Bubbles) && this.locate(listener, item).phase === 'bubble') {
      return 'does not bubble';
    }
    if (listener.flags & ListenerFlag.Removed || isAborted(listener)) return 'removed';
    return this.turn(listener, item) >= this.stoppedFrom ? 'stopped' : 'added too late';
  }

  /** When a listener's turn comes: the capturing pass counts up to -1, and the bubbling pass goes on from 0. */
  private turn(listener: Listener, item: PathItem): number {
    const height = this.heights.get(item)!;
    return listener.flags & ListenerFlag.Capture ? -1 - height : height;
  }

  private locate(listener: Listener, { invocationTarget, target }: PathItem): TracedListener {
    const info = describeListener(listener, this.eventRecord.type);
    const phase = invocationTarget === target ? 'target' : info.capture ? 'capture' : 'bubble';
    return { currentTarget: invocationTarget as EventTarget, phase, listener: info };
  }
}
