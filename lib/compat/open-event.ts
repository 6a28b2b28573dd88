// A class that is given compat's mixin had a dispatcher of its own, such as three.js's. Its listeners expect a plain
// object: one that they can spread, add fields to, and hand to another dispatcher, which sets its `target`.
import { nameAccessor } from '../host/functions';
import { privateKey } from '../host/private-key';
import { ownDescriptor } from '../host/reflection';
import { attach } from '../host/symbols';
import { eventRecordOf } from '../records/event-record';
import type { EventRecord } from '../records/types/event';
import type { Interceptor } from '../records/types/interceptor';
import { type Forwarder, forwardField, originalKey } from './forwarding';
import { type Original, cancelRelay, wrap } from './wrapped-event';

const assignedTargetKey: unique symbol = privateKey('assignedTarget') as never;

interface OpenEvent extends Forwarder {
  [assignedTargetKey]?: unknown;
}

const ownMembers: PropertyDescriptorMap = {
  type: nameAccessor('type', {
    get(this: OpenEvent): string {
      return eventRecordOf(this).type;
    },
    enumerable: true,
    configurable: true,
  }),
  // The other dispatcher assigns null when it has finished, and that brings our target back.
  target: nameAccessor('target', {
    get(this: OpenEvent): unknown {
      return this[assignedTargetKey] ?? eventRecordOf(this).target;
    },
    set(this: OpenEvent, value: unknown): void {
      attach(this, assignedTargetKey, value);
    },
    enumerable: true,
    configurable: true,
  }),
};

/** Moves the fields that a listener has added to the original. Those that came from there are accessors. */
function handBackNewFields(event: OpenEvent): void {
  const original = event[originalKey];
  for (const key of Object.keys(event)) {
    const { writable, configurable } = ownDescriptor(event, key)!;
    if (!writable || !configurable || key in original || !Object.isExtensible(original)) continue;
    original[key] = (event as unknown as Original)[key];
    forwardField(event, key);
  }
}

const fieldRelay: Interceptor = {
  ...cancelRelay,
  call(run, item, event, listener) {
    try {
      return cancelRelay.call(run, item, event, listener);
    } finally {
      handBackNewFields(event as OpenEvent);
    }
  },
};

/** As `wrap`, for the targets of the mixin. */
export function wrapOpenly(original: Original): EventRecord {
  const eventRecord = wrap(original);
  Object.defineProperties(eventRecord.owner, ownMembers);
  eventRecord.interceptor = fieldRelay;
  return eventRecord;
}
