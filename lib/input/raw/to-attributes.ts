// Converts an input, which is an init dictionary or a host's event, into the attributes of the events that it causes.
import type { Attributes, Members } from '../../factories/event-members';
import { clock } from '../../host/clock';
import { hasOwn } from '../../host/objects';
import { requireObject } from '../../webidl/conversions';
import { toBoolean, toDouble, toSequence, toUnsignedLong } from '../../webidl/members';
import {
  keyboardMembers,
  mouseMembers,
  otherModifiers,
  placeMembers,
  pointerMembers,
  positionMembers,
  wheelMembers,
} from '../events/members';
import { slantNames } from '../events/pen-angles';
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

/** What may differ between the points of one move. */
const pointMembers: Members = { ...placeMembers, timeStamp: toDouble };
for (const name of [...slantNames, 'height', 'pressure', 'tangentialPressure', 'twist', 'width']) {
  pointMembers[name] = pointerMembers[name];
}

const mouseInputMembers: Members = { ...mouseMembers, ...positionMembers, timeStamp: toDouble };
const pointerInputMembers: Members = {
  ...mouseInputMembers,
  ...pointerMembers,
  coalescedEvents: toPoints,
  predictedEvents: toPoints,
  clickCount: toDouble,
  isOutside: toBoolean,
};
// A delta is read first. Firefox turns an event's pixels into lines, for all its listeners, if `deltaMode` is.
const wheelInputMembers: Members = { deltaY: toDouble, ...mouseInputMembers, ...wheelMembers };
const keyInputMembers: Members = { ...keyboardMembers, timeStamp: toDouble, which: toUnsignedLong };

/** Returns a new plain object, with only those of `members` that the input has. An error puts `prefix` before a name. */
function readMembers(input: object, members: Members, prefix: string): Attributes {
  const given = input as Attributes;
  const attributes: Attributes = {};
  // A plain object has few of the members, and looking for the others would take longer than the dispatch.
  const isPlain = Object.getPrototypeOf(given) === Object.prototype;
  for (const name of Object.keys(isPlain ? given : members)) {
    const value = hasOwn(members, name) ? given[name] : undefined;
    if (value !== undefined) attributes[name] = members[name](value, prefix + name);
  }
  return attributes;
}

function toPoints(list: unknown, member: string): Attributes[] {
  return toSequence(list, member, (point) => {
    requireObject(point, `${member}[]`);
    return readMembers(point as object, pointMembers, `${member}[].`);
  });
}

/** An event has its points behind a method, where a dictionary has a member. */
function readPoints(event: object, method: unknown, member: string, attributes: Attributes): void {
  if (typeof method !== 'function') return;
  const points = toPoints(method.call(event), `init.${member}`);
  if (points.length > 0) attributes[member] = points;
}

function readInput(init: object, members: Members): Attributes & EventAttributes {
  requireObject(init, 'init');
  const attributes = readMembers(init, members, 'init.');
  const { getModifierState } = init as Attributes;
  if (typeof getModifierState === 'function') {
    for (const name of otherModifiers) attributes[`modifier${name}`] = Boolean(getModifierState.call(init, name));
  }
  attributes.timeStamp ??= clock.now();
  return attributes as Attributes & EventAttributes;
}

export function readPointerInput(init: object): PointerAttributes {
  const attributes = readInput(init, pointerInputMembers);
  const { getCoalescedEvents, getPredictedEvents } = init as Attributes;
  readPoints(init, getCoalescedEvents, 'coalescedEvents', attributes);
  readPoints(init, getPredictedEvents, 'predictedEvents', attributes);
  return attributes;
}

export function readWheelInput(init: object): WheelAttributes {
  return readInput(init, wheelInputMembers);
}

export function readKeyInput(init: object): KeyAttributes {
  const attributes: KeyAttributes = readInput(init, keyInputMembers);
  attributes.which ||= attributes.keyCode ?? 0;
  return attributes;
}
