// The methods of compat's targets.
import { eventForListeners, toEventRecord } from '../classes/event-argument';
import type { TargetMethods } from '../classes/mixin/mixin';
import { dispatch } from '../dispatch/dispatch';
import { isObject } from '../host/objects';
import { createDialect, dialectKey } from '../records/dialect';
import { targetRecordOf } from '../records/target-record';
import type { EventRecord } from '../records/types/event';
import { EventFlag } from '../records/types/flags';
import { wrongType } from '../webidl/errors';
import { report } from './errors';
import { addEventListener, removeEventListener } from './listeners';
import { type Original, needsWrapper } from './wrapped-event';

/** @param wrap Makes the event that stands for an object which the core cannot dispatch, and returns its record. */
export function createMethods(wrap: (original: Original) => EventRecord): TargetMethods {
  function dispatchEvent(this: object, event: unknown): boolean {
    const targetRecord = targetRecordOf(this, 'this');
    if (!isObject(event)) wrongType('event', 'an object with a type', event);
    if (needsWrapper(event)) {
      // The wrapper is dispatched with the record that `wrap` has just made, without `toEventRecord` finding it again.
      // Together with the early return for plain objects in `needsWrapper`, that saves a tenth of the time on Hermes.
      const wrapperRecord = wrap(event as Original);
      return dispatch(this, targetRecord, wrapperRecord.owner, wrapperRecord, EventFlag.None);
    }
    const eventRecord = toEventRecord(event);
    return dispatch(this, targetRecord, eventForListeners(event, eventRecord), eventRecord, EventFlag.None);
  }

  return { addEventListener, removeEventListener, dispatchEvent, [dialectKey]: createDialect(report) };
}
