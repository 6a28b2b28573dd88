import type { EventTarget } from '../../classes/event-target';
import { Table } from '../../host/collections';
import { listenersIn } from '../../listeners/linked-list';
import { findList } from '../../listeners/lists-by-type';
import { hasFlag } from '../../records/event-record';
import { type Activation, EventFlag, type Listener, ListenerFlag, type PathItem, type Run } from '../../records/types';
import { Interception } from '../interception';
import { describeListener, isAborted } from '../listening/listener-lists';
import type { SkippedListener, Trace, TracePhase, TracedCall, TracedListener } from './types';

function captures(listener: Listener): boolean {
  return (listener.flags & ListenerFlag.Capture) !== 0;
}

function isRemoved(listener: Listener): boolean {
  return (listener.flags & ListenerFlag.Removed) !== 0 || isAborted(listener);
}

function phaseOf(listener: Listener, item: PathItem): TracePhase {
  if (item.invocationTarget === item.target) return 'target';
  return captures(listener) ? 'capture' : 'bubble';
}

/** Records an event's next dispatch. */
export class Recorder extends Interception {
  readonly path: EventTarget[] = [];
  readonly calls: TracedCall[] = [];
  readonly skipped: SkippedListener[] = [];
  defaultAction: Trace['defaultAction'] = null;
  wasDispatched = false;

  /** The path's items, each with its index in `path`. */
  private readonly indexes = new Table<PathItem, number>();
  /** The listeners that were on the path when the dispatch began or ended, each with its item. */
  private readonly seenListeners = new Table<Listener, PathItem>();
  private readonly calledListeners = new Table<Listener, true>();
  /** The first turn, as `turnOf` counts them, that lost listeners because the event was stopped. */
  private firstStoppedTurn = Infinity;

  override begin(first: PathItem | null, activation: Activation | null): void {
    super.begin(first, activation);
    this.wasDispatched = true;
    for (let item = first; item; item = item.next) {
      this.indexes.set(item, this.path.length);
      this.path.push(item.invocationTarget as EventTarget);
    }
    this.noteListeners();
    if (hasFlag(this.eventRecord, EventFlag.StopPropagation)) this.firstStoppedTurn = 0;
    if (activation) this.defaultAction = { target: activation.item.invocationTarget as EventTarget, ran: false };
  }

  override call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown {
    if (listener) return this.callListener(run, item, event, listener);
    // For a canceled event, this is the call of `undo`.
    this.defaultAction!.ran = !hasFlag(this.eventRecord, EventFlag.Canceled);
    return super.call(run, item, event, null);
  }

  override end(): void {
    super.end();
    this.noteListeners();
    this.seenListeners.forEach((item, listener) => {
      if (this.calledListeners.get(listener)) return;
      this.skipped.push({ ...this.describe(listener, item), reason: this.whySkipped(listener, item) });
    });
  }

  private callListener(run: Run, item: PathItem, event: object, listener: Listener): unknown {
    const traced: TracedCall = {
      ...this.describe(listener, item),
      stopped: null,
      canceled: false,
      threw: false,
      error: undefined,
    };
    this.calls.push(traced);
    this.calledListeners.set(listener, true);
    const flagsBefore = this.eventRecord.flags;
    try {
      return super.call(run, item, event, listener);
    } catch (error) {
      traced.threw = true;
      traced.error = error;
      throw error;
    } finally {
      this.noteEffects(traced, this.turnOf(listener, item), flagsBefore);
    }
  }

  private noteListeners(): void {
    this.indexes.forEach((_index, item) => {
      for (const list of [item.targetRecord.anyList, findList(item.targetRecord, this.eventRecord.type)]) {
        for (const listener of listenersIn(list)) this.seenListeners.set(listener, item);
      }
    });
  }

  /** Credits a call with the flags that were set while it ran. */
  private noteEffects(traced: TracedCall, turn: number, flagsBefore: EventFlag): void {
    const wasSetByCall = (flag: EventFlag): boolean => hasFlag(this.eventRecord, flag) && (flagsBefore & flag) === 0;
    traced.canceled = wasSetByCall(EventFlag.Canceled);
    if (wasSetByCall(EventFlag.StopImmediatePropagation)) {
      traced.stopped = 'immediate';
      this.firstStoppedTurn = turn;
    } else if (wasSetByCall(EventFlag.StopPropagation)) {
      traced.stopped = 'propagation';
      this.firstStoppedTurn = turn + 1;
    }
  }

  private whySkipped(listener: Listener, item: PathItem): SkippedListener['reason'] {
    const bubbles = hasFlag(this.eventRecord, EventFlag.Bubbles);
    if (!bubbles && phaseOf(listener, item) === 'bubble') return 'does not bubble';
    if (isRemoved(listener)) return 'removed';
    return this.turnOf(listener, item) >= this.firstStoppedTurn ? 'stopped' : 'added too late';
  }

  /** A turn is one target's part in one pass. They count from 0, down the path for capturing and then up for bubbling. */
  private turnOf(listener: Listener, item: PathItem): number {
    const index = this.indexes.get(item)!;
    const { length } = this.path;
    return captures(listener) ? length - 1 - index : length + index;
  }

  private describe(listener: Listener, item: PathItem): TracedListener {
    return {
      currentTarget: item.invocationTarget as EventTarget,
      phase: phaseOf(listener, item),
      listener: describeListener(listener, this.eventRecord.type),
    };
  }
}
