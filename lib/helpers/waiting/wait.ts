// What `once` and `iterate` share: listening until they have had enough, a signal aborts, a filter throws or a closing
// event comes.
import type { Event } from '../../classes/event';
import type { EventTarget } from '../../classes/event-target';
import { abortReason, toSignal } from '../../listeners/signal-like';
import { addAbortAlgorithm } from '../../listeners/signals';
import { resistStoppedAbort } from '../../listeners/stopped-abort';
import type { AbortAlgorithm } from '../../records/types/target';
import type { AbortSignalLike } from '../../types/dictionaries';
import { requireFunction } from '../../webidl/conversions';

export interface WaitOptions {
  signal?: AbortSignalLike | undefined;
  filter?: ((event: never) => unknown) | undefined;
}

/** Where the outcome of a wait goes. */
export interface Receiver {
  /** Gets each event that passes the filter. */
  receive(event: Event): void;
  /** Gets the signal's reason, or what the filter threw. The wait has stopped by then. */
  fail(reason: unknown): void;
}

/** The events that end a wait well. */
export interface Closing {
  readonly types: readonly string[];
  /** Is called at the first of them. The wait has stopped by then. */
  close(): void;
}

/** Passes a target's events to a receiver. Once it has stopped, nothing of it is left on the target or on the signal. */
export class Wait {
  private readonly filter: WaitOptions['filter'];
  private readonly signal: AbortSignalLike | undefined;
  private readonly listener = (event: Event): void => this.handle(event);
  private readonly closingListener = (): void => this.close();
  private abortAlgorithm: AbortAlgorithm | undefined = undefined;
  private isStopped = false;

  constructor(
    private readonly target: EventTarget,
    private readonly type: string,
    options: WaitOptions,
    private readonly receiver: Receiver,
    private readonly closing?: Closing,
  ) {
    this.filter = options.filter;
    if (this.filter !== undefined) requireFunction(this.filter, 'options.filter');
    this.signal = toSignal(options.signal);
  }

  start(): void {
    const { signal } = this;
    if (signal && signal.aborted) {
      this.receiver.fail(abortReason(signal));
      return;
    }
    // What ends the wait comes first, because an observer of the target may dispatch as soon as a listener is added.
    if (signal) {
      resistStoppedAbort(signal);
      // The signal owns the algorithm, since it must end the wait even if nothing else holds the target.
      this.abortAlgorithm = addAbortAlgorithm(signal, signal, () => this.fail(abortReason(signal)));
    }
    try {
      const closingTypes = this.closing?.types ?? [];
      for (const type of closingTypes) if (type !== this.type) this.listen(type, this.closingListener);
      this.listen(this.type, this.listener);
      // As in Node's `events.on`, an event that closes its own stream is still received.
      if (closingTypes.indexOf(this.type) >= 0) this.listen(this.type, this.closingListener);
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  stop(): void {
    this.isStopped = true;
    this.target.removeEventListener(this.type, this.listener);
    for (const type of this.closing?.types ?? []) this.target.removeEventListener(type, this.closingListener);
    this.abortAlgorithm?.remove();
  }

  private listen(type: string, listener: (event: Event) => void): void {
    if (!this.isStopped) this.target.addEventListener(type, listener);
  }

  private close(): void {
    const { signal } = this;
    if (signal && signal.aborted) {
      this.fail(abortReason(signal));
    } else {
      this.stop();
      this.closing!.close();
    }
  }

  private handle(event: Event): void {
    const { filter, signal } = this;
    // A signal can be aborted before its algorithms have run: one of its own "abort" listeners may be dispatching.
    const isAborted = signal !== undefined && signal.aborted;
    let isWanted: boolean;
    try {
      isWanted = !isAborted && (!filter || Boolean(filter(event as never)));
    } catch (error) {
      this.fail(error);
      return;
    }
    // The signal is read again, because the filter may have aborted it.
    if (signal && signal.aborted) this.fail(abortReason(signal));
    else if (isWanted) this.receiver.receive(event);
  }

  private fail(reason: unknown): void {
    this.stop();
    this.receiver.fail(reason);
  }
}
