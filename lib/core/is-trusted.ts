import type { Event } from './event';
import { EventFlag, eventState } from './event-state';

// Taken from an object literal so that the getter has Web IDL's name, "get isTrusted".
const descriptor = Object.getOwnPropertyDescriptor(
  {
    get isTrusted(): boolean {
      return !!(eventState(this as Event).flags & EventFlag.Trusted);
    },
  },
  'isTrusted',
)!;

// Each field of a descriptor takes time to read, so this one has only those that it needs.
const unforgeable: PropertyDescriptor = { get: descriptor.get, enumerable: true };

/** Whether each new event gets an `isTrusted` of its own. */
export let ownsIsTrusted = true;

export function setOwnsIsTrusted(value: boolean): void {
  ownsIsTrusted = value;
}

export function defineIsTrusted(object: object): void {
  Object.defineProperty(object, 'isTrusted', unforgeable);
}
