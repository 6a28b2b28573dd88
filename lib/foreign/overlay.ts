// Putting the switches on an event. The ES5 builds use overlay.es5.ts in place of this file.
import { WeakTable } from '../host/collections';
import { prototypeOf } from '../host/objects';
import { createSwitches } from './switches';

/** For each of the host's prototypes, an object that inherits from it and has the switches. */
const layers = /* @__PURE__ */ new WeakTable<object, object>();

/** Every engine that runs the modern builds lets its events be overlaid. */
export const needsStandIn: (event: object) => boolean = () => false;

/** An object that will still have the host's version of each member once the event is overlaid. */
export function hostMembersOf(event: object): object {
  return prototypeOf(event)!;
}

/** Overlays an event that has its record already. The overlay stays for good. */
export function overlay(event: object, hostMembers: object, ourMembers: object): void {
  let layer = layers.get(hostMembers);
  if (!layer) {
    layer = Object.create(hostMembers, createSwitches(hostMembers, ourMembers)) as object;
    layers.set(hostMembers, layer);
  }
  // Slipping in a prototype takes a tenth of the time of defining the switches on each event.
  Object.setPrototypeOf(event, layer);
}
