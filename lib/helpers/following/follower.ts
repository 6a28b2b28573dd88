// How `dispatchAndWait` and `trace` call a target's `dispatchEvent`, which may be overridden, and find the dispatches that
// come of it. They follow each dispatch of the event's type that the call itself starts, up to the first at the target.
// So an override may convert or copy the event, and may pass it to another target first or instead.
import type { AnyEvent } from '../../classes/event';
import { toEventRecord } from '../../classes/event-argument';
import type { EventTarget } from '../../classes/event-target';
import { dispatchHook } from '../../dispatch/dispatch';
import { attempt } from '../../host/attempt';
import { isObject } from '../../host/objects';
import { dialectOf } from '../../records/dialect';
import { findEventRecord, hasFlag } from '../../records/event-record';
import { targetRecordOf } from '../../records/target-record';
import { type Dispatch, type DispatchHook, EventFlag, type EventRecord, type TargetRecord } from '../../records/types';
import type { Interception } from './interception';

/** Makes one call of a target's `dispatchEvent`, and gives each dispatch that it follows an interception. */
export class Follower<Made extends Interception> {
  private readonly interceptions: Made[] = [];
  private readonly targetRecord: TargetRecord;
  /** Undefined if the argument has no type. The first dispatch at the target is then followed, whatever its type. */
  private type: string | undefined = undefined;
  /** The interception that is put on the argument beforehand, since another copy's dispatch does not call our hook. */
  private standing: Made | undefined = undefined;

  constructor(
    private readonly target: EventTarget,
    private readonly intercept: (eventRecord: EventRecord) => Made,
  ) {
    this.targetRecord = targetRecordOf(target, 'target');
  }

  dispatch(argument: unknown): boolean {
    const dialect = dialectOf(this.target);
    // The compat targets of 1.0.0 have no hook, so a plain object can be followed there only by wrapping it first.
    const event = dialect && !dialect.dispatchHook ? dialect.toEvent(argument) : argument;
    if (isObject(event) && 'type' in event) this.type = String(event.type);
    // Compat wraps some of the host's events, and giving one a record here would change its choice. A value that is no
    // event has no record, but an override may still take it.
    const eventRecord = dialect?.dispatchHook ? findEventRecord(event) : attempt(() => toEventRecord(event));
    if (eventRecord && !hasFlag(eventRecord, EventFlag.Dispatch)) this.standing = this.start(eventRecord);
    try {
      return this.callWithHooks([dispatchHook, dialect?.dispatchHook ?? dispatchHook], event);
    } finally {
      this.standing?.detach();
    }
  }

  /** The interception of the dispatch at the target, or else of the first one that was followed. */
  main(): Made | undefined {
    return this.atTarget() ?? this.interceptions.filter(({ hasBegun }) => hasBegun)[0];
  }

  private atTarget(): Made | undefined {
    // No interception is started after the one at the target, so the others need no look.
    const candidates = [this.standing, this.interceptions[this.interceptions.length - 1]];
    return candidates.filter((candidate) => candidate?.targetRecord === this.targetRecord)[0];
  }

  private start(eventRecord: EventRecord): Made {
    const interception = this.intercept(eventRecord);
    this.interceptions.push(interception);
    return interception;
  }

  private needsInterception({ type, interceptor }: EventRecord): boolean {
    const { standing } = this;
    // While the argument is in flight, another copy is dispatching it, and this dispatch comes from a listener.
    if (standing && (interceptor === standing || hasFlag(standing.eventRecord, EventFlag.Dispatch))) return false;
    return (this.type === undefined || type === this.type) && !this.atTarget();
  }

  /** The hooks are off during each dispatch, so that those which its listeners start are not followed. */
  private callWithHooks(hooks: DispatchHook[], event: unknown): boolean {
    const formerValues = hooks.map(({ current }) => current);
    const setHooks = (value?: DispatchHook['current']): void => {
      for (let index = 0; index < hooks.length; index++) hooks[index].current = value ?? formerValues[index];
    };

    const onDispatch = (dispatch: Dispatch, ...args: Parameters<Dispatch>): boolean => {
      const [, , , eventRecord] = args;
      const interception = this.needsInterception(eventRecord) ? this.start(eventRecord) : undefined;
      try {
        setHooks();
        return dispatch(...args);
      } finally {
        setHooks(onDispatch);
        interception?.detach();
      }
    };

    try {
      setHooks(onDispatch);
      return this.target.dispatchEvent(event as AnyEvent);
    } finally {
      setHooks();
    }
  }
}
