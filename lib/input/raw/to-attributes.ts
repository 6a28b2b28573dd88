// Converts an input, which is an init dictionary or a host's event, into the attributes of the events that it causes.
import type { Attributes, Members } from '../../factories/event-members';
import { clock } from '../../host/clock';
import { hasOwn } from '../../host/objects';
import { requireObject } from '../../webidl/conversions';
import { toBoolean, toDouble, toUnsignedLong } from '../../webidl/members';
import {
  keyboardMembers,
  mouseMembers,
  otherModifiers,
  pointerMembers,
  positionMembers,
  wheelMembers,
} from '../events/members';
import type { KeyInput, PointerInput, WheelInput } from './types';

/** What every input has once it is read, and what the router may add to it. */
export interface EventAttributes {
  timeStamp: number;
  detail?: number | undefined;
  which?: number | undefined;
}

export type PointerAttributes = PointerInput & EventAttributes;
export type WheelAttributes = WheelInput & EventAttributes;
export type KeyAttributes = KeyInput & EventAttributes;

const mouseInputMembers: Members = { ...mouseMembers, ...positionMembers, timeStamp: toDouble };
const pointerInputMembers: Members = {
  ...mouseInputMembers,
  ...pointerMembers,
  clickCount: toDouble,
  isOutside: toBoolean,
};
// A delta is read first. Firefox turns an event's pixels into lines, for all its listeners, if `deltaMode` is.
const wheelInputMembers: Members = { deltaY: toDouble, ...mouseInputMembers, ...wheelMembers };
const keyInputMembers: Members = { ...keyboardMembers, timeStamp: toDouble, which: toUnsignedLong };

/** Returns a new plain object, with only those of `members` that the input has. */
function readInput(init: object, members: Members): EventAttributes {
  requireObject(init, 'init');
  const given = init as Attributes;
  const attributes: Attributes = {};
  // A plain object has few of the members, and looking for the others would take longer than the dispatch.
  const isPlain = Object.getPrototypeOf(init) === Object.prototype;
  for (const name of Object.keys(isPlain ? init : members)) {
    const value = hasOwn(members, name) ? given[name] : undefined;
    if (value !== undefined) attributes[name] = members[name](value, `init.${name}`);
  }
  const { getModifierState } = given;
  if (typeof getModifierState === 'function') {
    for (const name of otherModifiers) attributes[`modifier${name}`] = Boolean(getModifierState.call(init, name));
  }
  attributes.timeStamp ??= clock.now();
  return attributes as Attributes & EventAttributes;
}

export function readPointerInput(init: object): PointerAttributes {
  return readInput(init, pointerInputMembers);
}

export function readWheelInput(init: object): WheelAttributes {
  return readInput(init, wheelInputMembers);
}

export function readKeyInput(init: object): KeyAttributes {
  const attributes: KeyAttributes = readInput(init, keyInputMembers);
  attributes.which ||= attributes.keyCode ?? 0;
  return attributes;
}
