import type { Tracer } from '../core/dispatch';
import { EventFlag, type EventState } from '../core/event-state';
import { type Listener, ListenerFlag, type Run, findList } from '../core/listener-list';
import type { PathEntry } from '../core/path';
import { describeListener, isAborted, listenersIn } from './listeners';
import type { SkippedListener, Trace, TracedCall, TracedListener } from './trace-types';

/** Notes what one dispatch does. */
export class Recorder implements Tracer {
  readonly calls: TracedCall[] = [];
  /** The path's entries, each with its distance from the target. */
  readonly heights = new Map<PathEntry, number>();
  defaultAction: Trace['defaultAction'] = null;
  private atStart = new Map<Listener, PathEntry>();
  private readonly ran = new Set<Listener>();
  private bubbles = false;
  /** The first turn that a stop cut short. */
  private stoppedFrom = Infinity;

  constructor(
    private readonly type: string,
    private readonly state: EventState,
  ) {}

  begin(first: PathEntry): void {
    for (let entry: PathEntry | null = first; entry; entry = entry.above) this.heights.set(entry, this.heights.size);
    this.atStart = this.listenersOnPath();
    this.bubbles = !!(this.state.flags & EventFlag.Bubbles);
    if (this.state.flags & EventFlag.StopPropagation) this.stoppedFrom = -Infinity;
  }

  wrap(listener: Listener, entry: PathEntry): Run {
    const call: TracedCall = {
      ...this.locate(listener, entry),
      stopped: null,
      canceled: false,
      threw: false,
      error: undefined,
    };
    this.calls.push(call);
    this.ran.add(listener);
    return (event) => {
      const before = this.state.flags;
      try {
        Reflect.apply(listener.run, entry.node, [event]);
      } catch (error) {
        call.threw = true;
        call.error = error;
        throw error;
      } finally {
        this.noteEffects(call, this.turn(listener, entry), before);
      }
    };
  }

  wrapAction(action: Run, entry: PathEntry): Run {
    const record = (this.defaultAction = { target: entry.node, ran: false as boolean });
    return (event) => {
      record.ran = true;
      // The action may dispatch the event again, which is not ours to record.
      this.state.tracer = undefined;
      action.call(entry.node, event);
    };
  }

  /** To be called after the dispatch. */
  skipped(): SkippedListener[] {
    return [...new Map([...this.atStart, ...this.listenersOnPath()])]
      .filter(([listener]) => !this.ran.has(listener))
      .map(([listener, entry]) => ({ ...this.locate(listener, entry), reason: this.reason(listener, entry) }));
  }

  private noteEffects(call: TracedCall, turn: number, before: EventFlag): void {
    if (this.state.foreign) this.state.foreign.sync();
    const raised = this.state.flags & ~before;
    call.canceled = !!(raised & EventFlag.Canceled);
    if (raised & EventFlag.StopImmediatePropagation) call.stopped = 'immediate';
    else if (raised & EventFlag.StopPropagation) call.stopped = 'propagation';
    if (call.stopped) this.stoppedFrom = call.stopped === 'immediate' ? turn : turn + 1;
  }

  private reason(listener: Listener, entry: PathEntry): SkippedListener['reason'] {
    if (!this.bubbles && this.locate(listener, entry).phase === 'bubble') return 'does not bubble';
    if (this.turn(listener, entry) >= this.stoppedFrom) return 'stopped';
    return listener.flags & ListenerFlag.Removed || isAborted(listener) ? 'removed' : 'added too late';
  }

  /** When a listener's turn comes: the capturing pass counts up to -1, and the bubbling pass goes on from 0. */
  private turn(listener: Listener, entry: PathEntry): number {
    const height = this.heights.get(entry)!;
    return listener.flags & ListenerFlag.Capture ? -1 - height : height;
  }

  private locate(listener: Listener, entry: PathEntry): TracedListener {
    const info = describeListener(listener, this.type);
    const phase = entry.node === entry.target ? 'target' : info.capture ? 'capture' : 'bubble';
    return { currentTarget: entry.node, phase, listener: info };
  }

  private listenersOnPath(): Map<Listener, PathEntry> {
    const found = new Map<Listener, PathEntry>();
    for (const entry of this.heights.keys()) {
      for (const listener of listenersIn(findList(entry.state, this.type))) found.set(listener, entry);
    }
    return found;
  }
}
