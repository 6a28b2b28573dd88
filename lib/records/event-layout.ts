// How an event's record is laid out. The build for Node uses event-layout.node.ts in place of this file.
import { proxySentinel } from './keys';
import type { EventRecord } from './types/event';
import { type EventFlag, Phase } from './types/flags';

export function createEventRecord(owner: object, type: string, flags: EventFlag, timeStamp: number): EventRecord {
  // Hermes copies the constants at the start of a literal in one step, which nearly halves the time to make a record.
  return {
    eventPhase: Phase.None,
    target: null,
    currentTarget: null,
    relatedTarget: null,
    item: null,
    pathBuilder: null,
    interceptor: null,
    foreign: null,
    wrapper: null,
    unreportedErrors: null,
    detail: undefined,
    proxySentinel,
    owner,
    type,
    flags,
    timeStamp,
  };
}
