// If a program has subclassed one of the host's events, the overlay goes beneath the program's classes. Their overrides
// are then called in our dispatch, their calls to `super` reach our members, and no event has to change its prototype.
import { defineHidden, hasMember, hasOwn, prototypeChain } from '../host/objects';
import { privateKey } from '../host/private-key';
import { hasOwnTag, isGlobalInterface, setPrototype } from '../host/prototypes';
import { type HostView, viewOfPrototype } from './host-view';
import { createSwitches } from './switches';

/** On an overlay that lies beneath a class: the view of the host's members beneath it in turn. */
const viewKey: unique symbol = /* @__PURE__ */ privateKey('view') as never;

export function findClassOverlay(heir: object): HostView | undefined {
  return (heir as { [viewKey]?: HostView })[viewKey];
}

/** A library's own implementation of events counts as the host's. */
function isOfHost(prototype: object): boolean {
  return hasOwn(prototype, 'eventPhase') || hasOwnTag(prototype) || isGlobalInterface(prototype);
}

/**
 * Returns undefined, and changes nothing, if `prototype` is the host's own or cannot be changed.
 * @param ourMembers `Event.prototype`.
 */
export function overlayClass(prototype: object, ourMembers: object): HostView | undefined {
  const existing = findClassOverlay(prototype);
  if (existing) return existing;
  const chain = prototypeChain(prototype);
  const [hostMembers] = chain.filter(isOfHost);
  // Old WebKit has the attributes on each event, where no overlay on a prototype can reach them.
  if (!hostMembers || hostMembers === prototype || !hasMember(hostMembers, 'eventPhase')) return undefined;

  const lowestClass = chain[chain.indexOf(hostMembers) - 1];
  const layer = Object.create(hostMembers, createSwitches(hostMembers, ourMembers)) as object;
  defineHidden(layer, viewKey, viewOfPrototype(hostMembers));
  if (Object.isExtensible(lowestClass)) setPrototype(lowestClass, layer);
  return findClassOverlay(prototype);
}
