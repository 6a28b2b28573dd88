import { sharedKey } from '../host/builtins';

export const parentHookKey: unique symbol = sharedKey('event-target-tree.getTheParent') as never;
export const defaultActionKey: unique symbol = sharedKey('event-target-tree.defaultAction') as never;

// Copies of the library (the ES5 files, two installs, another realm) work on each other's records.
// Raise the number whenever a record, or a flag in one, changes its meaning.
export const targetKey: unique symbol = sharedKey('event-target-tree.target.1') as never;
export const eventKey: unique symbol = sharedKey('event-target-tree.event.1') as never;
