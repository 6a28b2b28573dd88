// How an event's record is laid out. The build for Node swaps in event-layout.node.ts.
import { witness } from './keys';
import { type EventFlag, type EventRecord, Phase } from './types';

/**
 * A literal, which an interpreter makes six times as fast as an instance of a class.
 */
export function createEventRecord(owner: object, type: string, flags: EventFlag, timeStamp: number): EventRecord {
  return {
    witness,
    owner,
    type,
    flags,
    timeStamp,
    detail: undefined,
    eventPhase: Phase.None,
    target: null,
    currentTarget: null,
    item: null,
    router: null,
    escort: null,
    // Hermes does not cache the look-up of a property that is absent.
    foreign: null,
    errors: null,
  };
}
