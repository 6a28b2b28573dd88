import { call } from '../../listeners/call';
import type { EventRecord } from '../../records/types/event';
import type { Activation, Interceptor } from '../../records/types/interceptor';
import type { PathItem } from '../../records/types/path';
import type { Listener, Run } from '../../records/types/target';

/**
 * A base for taking part in the dispatch of an event that is about to begin, and in no later one.
 * It takes the place of the event's interceptor, and passes every call on to that.
 */
export class FollowedDispatch implements Interceptor {
  private readonly replaced: Interceptor | null;

  constructor(readonly eventRecord: EventRecord) {
    this.replaced = eventRecord.interceptor;
    eventRecord.interceptor = this;
  }

  /** Has to be called in the end, since the dispatch may throw. */
  detach(): void {
    if (this.eventRecord.interceptor === this) this.eventRecord.interceptor = this.replaced;
  }

  begin(first: PathItem | null, activation: Activation | null): void {
    this.replaced?.begin(first, activation);
  }

  call(run: Run, item: PathItem, event: object, listener: Listener | null): unknown {
    return this.replaced
      ? this.replaced.call(run, item, event, listener)
      : call.call(run, item.invocationTarget, event);
  }

  cancel(event: object): void {
    this.replaced?.cancel(event);
  }

  end(): void {
    // The default action may dispatch the event again, and that is another dispatch.
    this.detach();
    this.replaced?.end();
  }
}
