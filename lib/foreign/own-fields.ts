// Some libraries keep an event's state in fields of the event itself, where they would hide our overlay. Before each of
// our dispatches those fields move to a store beneath the overlay. Whatever the library writes later is an own field
// again, so its own dispatches work as they did.
import { defineHidden, prototypeOf } from '../host/objects';
import { privateKey } from '../host/private-key';
import { ownDescriptor } from '../host/reflection';
import { dispatchMembers, lastingMembers } from './switches';

const storeKey: unique symbol = /* @__PURE__ */ privateKey('fields') as never;

/** Our own switches, which the ES5 builds put on the event, are not enumerable. */
function ownField(event: object, member: string): PropertyDescriptor | undefined {
  const descriptor = ownDescriptor(event, member);
  return descriptor?.enumerable ? descriptor : undefined;
}

/** The phase decides, since tests often give an ordinary event a `target` of their choosing, which has to stay. */
export function hasOwnState(event: object): boolean {
  return ownField(event, 'eventPhase') !== undefined;
}

/** Whether the event has its state in own accessors, or in fields that cannot be moved. */
export function hasFixedState(event: object): boolean {
  const descriptor = ownField(event, 'eventPhase');
  return descriptor !== undefined && !(descriptor.writable && descriptor.configurable);
}

export function findStore(event: object): object | undefined {
  return (event as { [storeKey]?: object })[storeKey];
}

/** Makes an empty store, which inherits the members of the event's class. */
export function attachStore(event: object): object {
  const store = Object.create(prototypeOf(event)) as object;
  defineHidden(event, storeKey, store);
  return store;
}

export function moveOwnFields(event: Record<string, unknown>, store: object): void {
  for (const member of lastingMembers.concat(dispatchMembers)) {
    const descriptor = ownField(event, member);
    if (!descriptor?.configurable) continue;
    Object.defineProperty(store, member, descriptor);
    delete event[member];
  }
}
