// How `dispatchAndWait` and `trace` call a target's `dispatchEvent`, which may be overridden. They follow every dispatch
// that the call itself starts, whatever its type or its target, and none that a listener starts.
import type { AnyEvent } from '../../classes/event';
import { toEventRecord } from '../../classes/event-argument';
import type { EventTarget } from '../../classes/event-target';
import { isRealEvent } from '../../foreign/real-event';
import { attempt } from '../../host/attempt';
import { isObject } from '../../host/objects';
import { dialectOf, dispatchHook } from '../../records/dialect';
import { findEventRecord, hasFlag } from '../../records/event-record';
import { targetRecordOf } from '../../records/target-record';
import type { DispatchWrapper, EventRecord } from '../../records/types/event';
import { EventFlag } from '../../records/types/flags';
import type { TargetRecord } from '../../records/types/target';
import type { FollowedDispatch } from './followed-dispatch';

/** An event that the host has dispatched gets no record here, since compat would then cease to wrap it. */
function recordOfArgument(argument: unknown): EventRecord | undefined {
  const eventRecord = findEventRecord(argument);
  if (eventRecord || !isRealEvent(argument) || argument.target) return eventRecord;
  return attempt(() => toEventRecord(argument));
}

/** Makes one call of a target's `dispatchEvent`, and has `follow` take part in each dispatch that comes of it. */
export class Follower<Followed extends FollowedDispatch> {
  /** The dispatch at the target that has the argument's type, else the first at the target, else the first. */
  main: Followed | undefined = undefined;
  private mainRank = -1;
  private readonly targetRecord: TargetRecord;

  constructor(
    private readonly target: EventTarget,
    private readonly follow: (eventRecord: EventRecord) => Followed,
  ) {
    this.targetRecord = targetRecordOf(target, 'target');
  }

  dispatch(argument: unknown): boolean {
    const type = isObject(argument) && 'type' in argument ? String(argument.type) : undefined;
    // Another copy of the library may run the dispatch. The target names that copy's hook, and the event takes the
    // wrapper along to any other target.
    const targetHook = dialectOf(this.target)?.dispatchHook ?? dispatchHook;
    const argumentRecord = recordOfArgument(argument);
    const former = { own: dispatchHook.current, target: targetHook.current, event: argumentRecord?.wrapper ?? null };

    function setHooks(wrapper?: DispatchWrapper): void {
      dispatchHook.current = wrapper ?? former.own;
      targetHook.current = wrapper ?? former.target;
      if (argumentRecord) argumentRecord.wrapper = wrapper ?? former.event;
    }

    const onDispatch: DispatchWrapper = (dispatch, target, targetRecord, event, eventRecord, trust) => {
      // An event that is in flight will be refused, and its own dispatch must not be disturbed.
      const followed = hasFlag(eventRecord, EventFlag.Dispatch) ? undefined : this.follow(eventRecord);
      if (followed) this.consider(followed, targetRecord, type);
      try {
        // The hooks are off meanwhile, so that the dispatches which listeners start are not followed.
        setHooks();
        return dispatch(target, targetRecord, event, eventRecord, trust);
      } finally {
        setHooks(onDispatch);
        followed?.detach();
      }
    };

    try {
      setHooks(onDispatch);
      return this.target.dispatchEvent(argument as AnyEvent);
    } finally {
      setHooks();
    }
  }

  private consider(followed: Followed, targetRecord: TargetRecord, type: string | undefined): void {
    let rank = 0;
    if (targetRecord === this.targetRecord) rank = followed.eventRecord.type === type ? 2 : 1;
    if (rank <= this.mainRank) return;
    this.main = followed;
    this.mainRank = rank;
  }
}
