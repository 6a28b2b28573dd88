import { call } from '../../listeners/call';
import type { Activation, EventRecord, Interceptor, Listener, PathItem, Run, TargetRecord } from '../../records/types';

/**
 * A base for taking part in an event's next dispatch, and in no later one. It takes the place of the event's
 * interceptor, and passes every call on to that.
 */
export class Interception implements Interceptor {
  hasBegun = false;
  /** Where the event was dispatched. It is undefined until then, and if the path was empty. */
  targetRecord: TargetRecord | undefined = undefined;
  readonly replaced: Interceptor | null;

  constructor(readonly eventRecord: EventRecord) {
    this.replaced = eventRecord.interceptor;
    eventRecord.interceptor = this;
  }

  /** Has to be called in the end, since the dispatch may throw, or may never start. */
  detach(): void {
    if (this.eventRecord.interceptor === this) this.eventRecord.interceptor = this.replaced;
  }

  begin(first: PathItem | null, activation: Activation | null): void {
    this.hasBegun = true;
    this.targetRecord = first?.targetRecord;
    this.replaced?.begin(first, activation);
  }

  call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown {
    return this.replaced
      ? this.replaced.call(run, item, event, listener)
      : call.call(run, item.invocationTarget, event);
  }

  cancel(eventRecord: EventRecord): void {
    this.replaced?.cancel(eventRecord);
  }

  end(): void {
    // The default action may dispatch the event again, and that is another dispatch.
    this.detach();
    this.replaced?.end();
  }
}
