// Gathers what the listeners and the default actions come to, for `dispatchAndWait`.
import type { Event } from '../../classes/event';
import { findRoute, reportFailures, sendLater } from '../../dispatch/boundaries';
import { isObject } from '../../host/objects';
import { hasFlag } from '../../records/event-record';
import type { EventRecord } from '../../records/types/event';
import { EventFlag } from '../../records/types/flags';
import type { Activation } from '../../records/types/interceptor';
import type { PathItem } from '../../records/types/path';
import type { Listener, Run } from '../../records/types/target';
import type { AbortSignalLike } from '../../types/dictionaries';
import { FollowedDispatch } from '../following/followed-dispatch';

/** A call that threw, or returned a promise. */
export interface Outcome {
  /** It gives undefined if the call went well, and never rejects. */
  readonly failure: Promise<{ error: unknown } | undefined>;
  /** Takes the error if the caller has ceased to wait. It is there only for a wait that has a signal. */
  readonly sendElsewhere: ((error: unknown) => void) | undefined;
}

function failureOf(result: unknown): Outcome['failure'] {
  return Promise.resolve(result).then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

function isThenable(value: unknown): boolean {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function';
}

/** Keeps what the calls of one dispatch return and throw, so that neither the dispatch nor an outer collector sees it. */
export class Collector extends FollowedDispatch {
  private activation: Activation | null = null;
  /** Those of the listeners that returned a promise, and so may still cancel the event. */
  private readonly pending: Outcome['failure'][] = [];

  /** @param outcomes Gets those of this dispatch, in order. */
  constructor(
    eventRecord: EventRecord,
    private readonly outcomes: Outcome[],
    private readonly signal: AbortSignalLike | undefined,
  ) {
    super(eventRecord);
  }

  /** It asks the event, because the record of a host's event hears of nothing once our dispatch is over. */
  isCanceled(): boolean {
    return (this.eventRecord.owner as Event).defaultPrevented;
  }

  override begin(first: PathItem | null, activation: Activation | null): void {
    this.activation = activation;
    super.begin(first, activation);
  }

  override call(run: Run, item: PathItem, event: object, listener: Listener | null): undefined {
    const mustWait = !listener && this.pending.length > 0 && hasFlag(this.eventRecord, EventFlag.Cancelable);
    let failure: Outcome['failure'];
    try {
      const result = mustWait ? this.activateLater(event) : super.call(run, item, event, listener);
      if (!isThenable(result)) return;
      failure = failureOf(result);
      this.pending.push(failure);
    } catch (error) {
      failure = Promise.resolve({ error });
    }
    const route = this.signal && findRoute(item, event, this.eventRecord, listener?.report);
    this.outcomes.push({ failure, sendElsewhere: route && sendLater(route) });
    if (route) reportFailures(route);
  }

  private activateLater(event: object): Promise<unknown> {
    const { item, action, undo } = this.activation!;
    return Promise.all(this.pending).then(() => {
      const run = this.isCanceled() ? undo : action;
      return run && !this.signal?.aborted ? super.call(run, item, event, null) : undefined;
    });
  }
}
