// Turns what the engine says of an input, an init dictionary or a host's event, into the attributes of its events.
import type { Attributes, Members } from '../classes/event-interface';
import { requireObject } from '../webidl/conversions';
import { toDouble } from '../webidl/members';
import { including, mouseMembers, otherModifiers, pointerMembers, positions, wheelMembers } from './members';

const mouseInput = including({ ...mouseMembers }, positions, toDouble);

export const pointerInput: Members = { ...mouseInput, ...pointerMembers, clickCount: toDouble, timeStamp: toDouble };
export const wheelInput: Members = { ...mouseInput, ...wheelMembers };

export function readInput(init: Attributes, members: Members): Attributes {
  requireObject(init, 'init');
  const attributes: Attributes = {};
  // A plain object has few of the members, and looking for the others would take longer than the dispatch.
  for (const name of Object.keys(Object.getPrototypeOf(init) === Object.prototype ? init : members)) {
    const value = members[name] && init[name];
    if (value !== undefined) attributes[name] = members[name](value, `init.${name}`);
  }
  const { getModifierState } = init;
  if (typeof getModifierState === 'function') {
    for (const name of otherModifiers) attributes[`modifier${name}`] = getModifierState.call(init, name);
  }
  return attributes;
}
