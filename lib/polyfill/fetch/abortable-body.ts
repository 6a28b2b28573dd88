// Ending a response's transfer when its signal aborts, for a fetch that does not. The one way to do that is to cancel
// the stream of the response and of each clone, or the reader that has locked it.
import { defineHidden, isObject } from '../../host/objects';
import { addAbortAlgorithm } from '../../listeners/signals';
import type { AbortAlgorithm } from '../../records/types';
import type { AbortSignalLike } from '../../types/dictionaries';
import { SideTable } from '../patching';
import type { Guard } from './guards';
import { pipeByReader, readBodyByReader } from './read-by-reader';
import { type Reader, type Response, guardReads } from './response-reads';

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

/** Canceling fails if the stream has failed already, or if something that we do not see has locked it. */
function ignoreFailure(canceling: Promise<void>): void {
  canceling.catch(() => {});
}

/** Makes an abort end the transfer of the body, and reject each way of reading it. */
export function guardBody(response: Response, signal: AbortSignalLike, guard: Guard): void {
  readBodyByReader(response);
  guardReads(response, guard, {
    onClone: (copy) => guardBody(copy, signal, guard),
    onStream: pipeByReader,
    onReader: (reader) => guardReader(response, reader, signal, guard),
  });
  cancelUnreadOnAbort(response, signal);
}

function cancelUnreadOnAbort(response: Response, signal: AbortSignalLike): void {
  if (!response.body?.cancel || response.body.locked) return;
  const cancel = (): void => ignoreFailure(response.body!.cancel!());
  if (signal.aborted) {
    cancel();
    return;
  }
  const unread = unreadBySignal.get(signal) || [];
  unreadBySignal.set(signal, unread);
  unread.push({ response, algorithm: addAbortAlgorithm(signal, signal, cancel) });
  if (unread.length > mostUnread) unread.shift()!.algorithm.remove();
}

function forgetUnread(response: Response, signal: AbortSignalLike): void {
  const unread = unreadBySignal.get(signal) || [];
  for (const entry of unread.filter((each) => each.response === response)) {
    entry.algorithm.remove();
    unread.splice(unread.indexOf(entry), 1);
  }
}

function guardReader(response: Response, reader: Reader, signal: AbortSignalLike, guard: Guard): void {
  const { closed } = reader;
  if (!isObject(closed) || !Object.isExtensible(reader)) return;
  forgetUnread(response, signal);

  const guardedClosed = guard(() => closed) as Promise<unknown>;
  defineHidden(reader, 'closed', guardedClosed);
  guardedClosed.catch(() => {
    if (signal.aborted) ignoreFailure(reader.cancel());
    // The promise also rejects when the reader is released, which leaves the stream unread again.
    cancelUnreadOnAbort(response, signal);
  });
}
