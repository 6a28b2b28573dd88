// Turns what the engine says of an input, an init dictionary or a host's event, into the attributes of its events.
import type { Attributes, Members } from '../factories/event-members';
import { requireObject } from '../webidl/conversions';
import { toDouble } from '../webidl/members';
import type { PointerEventInit } from './events';
import type { Given, KeyboardEventInit, Positions, UIEventInit, WheelEventInit } from './fields';
import { including, mouseMembers, otherModifiers, pointerMembers, positions, wheelMembers } from './members';

/** What the router works out itself, and so does not take from an init dictionary or a host's event. */
type Routed = keyof UIEventInit | 'relatedTarget';

export interface PointerInput extends Omit<PointerEventInit, Routed>, Given<Positions> {
  /** The number of this click in a row, where the engine counts them. */
  clickCount?: number | undefined;
  /** In milliseconds, for the events and for counting clicks. The default is now. */
  timeStamp?: number | undefined;
}

export interface WheelInput extends Omit<WheelEventInit, Routed>, Given<Positions> {}

export type KeyInput = Omit<KeyboardEventInit, Routed>;

const mouseInput = including({ ...mouseMembers }, positions, toDouble);

/** @internal */
export const pointerInput: Members = { ...mouseInput, ...pointerMembers, clickCount: toDouble, timeStamp: toDouble };
/** @internal */
export const wheelInput: Members = { ...mouseInput, ...wheelMembers };

/** @internal */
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
