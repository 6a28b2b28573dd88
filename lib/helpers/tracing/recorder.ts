import type { EventTarget } from '../../classes/event-target';
import { attempt } from '../../host/attempt';
import { Table } from '../../host/collections';
import { call } from '../../listeners/call';
import { listenersIn } from '../../listeners/linked-list';
import { findList } from '../../listeners/lists-by-type';
import { hasFlag } from '../../records/event-record';
import { EventFlag, ListenerFlag } from '../../records/types/flags';
import type { Activation } from '../../records/types/interceptor';
import type { PathItem } from '../../records/types/path';
import type { Listener, Run } from '../../records/types/target';
import { FollowedDispatch } from '../following/followed-dispatch';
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
export class Recorder extends FollowedDispatch {
  readonly path: EventTarget[] = [];
  readonly calls: TracedCall[] = [];
  readonly skipped: SkippedListener[] = [];
  defaultAction: Trace['defaultAction'] = null;
  /** The event as it was when its dispatch began. */
  description: Pick<Trace, 'type' | 'bubbles' | 'cancelable'> | undefined = undefined;

  /** The path's items, each with its index in `path`. */
  private readonly indexes = new Table<PathItem, number>();
  /** The listeners that were on the path when the dispatch began or ended, each with its item. */
  private readonly seenListeners = new Table<Listener, PathItem>();
  private readonly calledListeners = new Table<Listener, true>();
  /** The turn of the latest call, as `turnOf` counts them. */
  private latestTurn = -1;

  override begin(first: PathItem | null, activation: Activation | null): void {
    super.begin(first, activation);
    const { eventRecord } = this;
    this.description = {
      type: eventRecord.type,
      bubbles: hasFlag(eventRecord, EventFlag.Bubbles),
      cancelable: hasFlag(eventRecord, EventFlag.Cancelable),
    };
    for (let item = first; item; item = item.next) {
      this.indexes.set(item, this.path.length);
      this.path.push(item.invocationTarget as EventTarget);
    }
    this.noteListeners();
    if (activation) this.defaultAction = { target: activation.item.invocationTarget as EventTarget, ran: false };
  }

  override call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown {
    if (listener) return this.callListener(run, item, event, listener);
    // For a canceled event, this is the call of `undo`.
    this.defaultAction!.ran = !hasFlag(this.eventRecord, EventFlag.Canceled);
    return super.call(run, item, event, null);
  }

  override end(): void {
    const firstStoppedTurn = this.firstStoppedTurn();
    super.end();
    this.noteListeners();
    this.seenListeners.forEach((item, listener) => {
      if (this.calledListeners.get(listener)) return;
      this.skipped.push({
        ...this.describe(listener, item),
        reason: this.whySkipped(listener, item, firstStoppedTurn),
      });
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
    this.latestTurn = this.turnOf(listener, item);
    const flagsBefore = this.eventRecord.flags;

    // The error is noted here, since the interceptor of a `dispatchAndWait` around this trace does not pass it back.
    function runAndNoteError(this: object): unknown {
      try {
        return call.call(run, this, event);
      } catch (error) {
        traced.threw = true;
        traced.error = error;
        // Until its stack is read, V8 keeps an error's frames, and through them the event and its payload.
        attempt(() => (error as Error).stack);
        throw error;
      }
    }

    try {
      return super.call(runAndNoteError, item, event, listener);
    } finally {
      this.noteEffects(traced, flagsBefore);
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
  private noteEffects(traced: TracedCall, flagsBefore: EventFlag): void {
    const wasSetByCall = (flag: EventFlag): boolean => hasFlag(this.eventRecord, flag) && (flagsBefore & flag) === 0;
    traced.canceled = wasSetByCall(EventFlag.Canceled);
    if (wasSetByCall(EventFlag.StopImmediatePropagation)) traced.stopped = 'immediate';
    else if (wasSetByCall(EventFlag.StopPropagation)) traced.stopped = 'propagation';
  }

  /**
   * The first turn that lost listeners because the event was stopped. No later turn runs after a stop, so it came in that
   * of the latest call, whether from a listener or from the boundary or handler that took a listener's error.
   */
  private firstStoppedTurn(): number {
    if (hasFlag(this.eventRecord, EventFlag.StopImmediatePropagation)) return this.latestTurn;
    return hasFlag(this.eventRecord, EventFlag.StopPropagation) ? this.latestTurn + 1 : Infinity;
  }

  private whySkipped(listener: Listener, item: PathItem, firstStoppedTurn: number): SkippedListener['reason'] {
    const bubbles = hasFlag(this.eventRecord, EventFlag.Bubbles);
    if (!bubbles && phaseOf(listener, item) === 'bubble') return 'does not bubble';
    if (isRemoved(listener)) return 'removed';
    return this.turnOf(listener, item) >= firstStoppedTurn ? 'stopped' : 'added too late';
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
