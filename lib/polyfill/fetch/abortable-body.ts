// Ending a response's transfer when its signal aborts, for a fetch that does not. The one way to do that is to cancel
// the stream of the response and of each clone, or the reader that has locked it.
import { globals } from '../../host/globals';
import { defineHidden, isObject } from '../../host/objects';
import { addAbortAlgorithm } from '../../listeners/signals';
import type { AbortAlgorithm } from '../../records/types/target';
import type { AbortSignalLike } from '../../types/dictionaries';
import { SideTable } from '../patching';
import type { Guard } from './guards';
import { pipeByReader, readBodyByReader } from './read-by-reader';
import { type Reader, type Response, type ResponseConstructor, guardReads, wrapOwn } from './response-reads';

interface Unread {
  readonly response: Response;
  readonly algorithm: AbortAlgorithm;
}

/**
 * Nothing tells when a body that nobody reads has arrived, and these hosts have no WeakRef. So that a long-lived signal
 * does not keep every such response, it keeps only the latest ones.
 */
const mostUnread = 32;

const unreadBySignal = /* @__PURE__ */ new SideTable<Unread[]>('unread');

/** For a promise that only we hold. It fails if the stream has, or if something that we do not see has locked that. */
function ignoreFailure(promise: Promise<void>): void {
  promise.catch(() => {});
}

/** Makes an abort end the transfer of the body, and reject each way of reading it. */
export function guardBody(response: Response, signal: AbortSignalLike, guard: Guard): void {
  new AbortableBody(response, signal, guard).install();
}

/** A clone of a response whose body we have canceled, which the host refuses to clone. Nothing can read its body. */
function createEmptyClone(response: Response): Response {
  const copy = new (globals.Response as ResponseConstructor)(new Uint8Array(1), { headers: response.headers });
  for (const name of ['ok', 'redirected', 'status', 'statusText', 'type', 'url']) {
    defineHidden(copy, name, (response as Record<string, unknown>)[name]);
  }
  return copy;
}

class AbortableBody {
  /** Whether a reader came to the end before an abort, which then changes nothing. */
  private hasEnded = false;

  constructor(
    private readonly response: Response,
    private readonly signal: AbortSignalLike,
    private readonly guard: Guard,
  ) {}

  install(): void {
    const { response, signal, guard } = this;
    readBodyByReader(response);
    guardReads(response, (start) => (this.hasEnded ? start() : guard(start)), {
      onClone: (copy) => guardBody(copy, signal, guard),
      onStream: pipeByReader,
      onReader: (reader) => this.guardReader(reader),
    });
    this.cancelUnreadOnAbort();
  }

  private cancelUnread(): void {
    const { response, signal, guard } = this;
    const couldBeCloned = !response.bodyUsed;
    ignoreFailure(response.body!.cancel!());
    if (!couldBeCloned) return;
    wrapOwn(response, 'clone', () => {
      const copy = createEmptyClone(response);
      guardBody(copy, signal, guard);
      return copy;
    });
  }

  private cancelUnreadOnAbort(): void {
    const { response, signal } = this;
    if (!response.body?.cancel || response.body.locked) return;
    if (signal.aborted) {
      this.cancelUnread();
      return;
    }
    const unread = unreadBySignal.get(signal) || [];
    unreadBySignal.set(signal, unread);
    unread.push({ response, algorithm: addAbortAlgorithm(signal, signal, () => this.cancelUnread()) });
    if (unread.length > mostUnread) unread.shift()!.algorithm.remove();
  }

  private forgetUnread(): void {
    const unread = unreadBySignal.get(this.signal) || [];
    for (const entry of unread.filter(({ response }) => response === this.response)) {
      entry.algorithm.remove();
      unread.splice(unread.indexOf(entry), 1);
    }
  }

  private guardReader(reader: Reader): void {
    const { closed } = reader;
    if (this.hasEnded || !isObject(closed) || !Object.isExtensible(reader)) return;
    this.forgetUnread();

    const noteEnd = (): void => {
      this.hasEnded = !this.signal.aborted;
    };
    ignoreFailure(closed.then(noteEnd));
    const guardedClosed = this.guard(() => closed) as Promise<unknown>;
    defineHidden(reader, 'closed', guardedClosed);
    guardedClosed.catch(() => {
      if (this.signal.aborted) ignoreFailure(reader.cancel());
      // The promise also rejects when the reader is released, which leaves the stream unread again.
      this.cancelUnreadOnAbort();
    });
  }
}
