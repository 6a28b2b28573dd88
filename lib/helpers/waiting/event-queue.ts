import type { Event } from '../../classes/event';
import { Queue } from '../../collections/queue';

type Result = IteratorResult<Event, undefined>;

/** The events that wait to be read from an iterator, or the reads that wait for an event. There are never both. */
export class EventQueue {
  private events = new Queue<Event>();
  private readonly pendingReads = new Queue<(result: Result | Promise<Result>) => void>();
  private isClosed = false;
  /** Why the queue was closed, until one read has been told. */
  private failure: { reason: unknown } | undefined = undefined;

  constructor(private readonly limit: number) {}

  isFull(): boolean {
    return this.events.size >= this.limit;
  }

  push(event: Event): void {
    if (this.isClosed) return;
    const resolveRead = this.pendingReads.take();
    if (resolveRead) resolveRead({ done: false, value: event });
    else this.events.push(event);
  }

  read(): Promise<Result> {
    const event = this.events.take();
    if (event) return Promise.resolve({ done: false, value: event });
    if (this.isClosed) return this.readEnd();
    return new Promise((resolve) => {
      this.pendingReads.push(resolve);
    });
  }

  /** Closes the queue. The events in it can still be read, and the read after them rejects with `reason`. */
  fail(reason: unknown): void {
    this.failure = { reason };
    this.close();
  }

  /** Closes the queue, and drops the events and the failure that have not been read. */
  discard(): void {
    this.events = new Queue();
    this.failure = undefined;
    this.close();
  }

  /** Takes no more events. Those in the queue can still be read. */
  close(): void {
    this.isClosed = true;
    while (this.pendingReads.size > 0) this.pendingReads.take()!(this.readEnd());
  }

  /** The failure goes to one read. The reads after it are told that the iterator is done. */
  private readEnd(): Promise<Result> {
    const { failure } = this;
    this.failure = undefined;

    if (failure) return Promise.reject(failure.reason);
    return Promise.resolve({ done: true, value: undefined });
  }
}
