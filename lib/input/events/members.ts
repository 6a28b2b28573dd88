// The members of the input events' init dictionaries, each in Web IDL's order.
import type { Members } from '../../factories/event-members';
import { isObject } from '../../host/objects';
import { wrongType } from '../../webidl/errors';
import {
  type Convert,
  toBoolean,
  toDOMString,
  toDouble,
  toLong,
  toShort,
  toUnsignedLong,
  toUnsignedShort,
} from '../../webidl/members';

/** The modifier keys that have no attribute of their own, as `ctrlKey` is for Control. */
export const otherModifiers = [
  'AltGraph',
  'CapsLock',
  'Fn',
  'FnLock',
  'Hyper',
  'NumLock',
  'ScrollLock',
  'Super',
  'Symbol',
  'SymbolLock',
];

/** Members that are all converted in the same way. */
function convertedAlike(names: string[], convert: Convert): Members {
  const members: Members = {};
  for (const name of names) members[name] = convert;
  return members;
}

function toNullableObject(value: unknown, member: string): object | null {
  if (value == null) return null;
  return isObject(value) ? value : wrongType(member, 'an object', value);
}

function toDoubleOr(fallback: number): Convert {
  return (value, member) => (value === undefined ? fallback : toDouble(value, member));
}

function toEvents(value: unknown, member: string): unknown[] {
  if (value === undefined) return [];
  if (!isObject(value)) wrongType(member, 'an object', value);
  return Array.prototype.slice.call(value) as unknown[];
}

export const uiMembers: Members = { detail: toLong, view: toNullableObject, which: toUnsignedLong };

/** The init members of the modifiers that only `getModifierState` reports. */
export const otherModifierMembers = otherModifiers.map((name) => `modifier${name}`);

const modifierMembers = convertedAlike(
  ['altKey', 'ctrlKey', 'metaKey', ...otherModifierMembers, 'shiftKey'],
  toBoolean,
);

// Coordinates keep their fractions, as CSSOM View says.
const coordinateMembers = convertedAlike(
  ['clientX', 'clientY', 'movementX', 'movementY', 'screenX', 'screenY'],
  toDouble,
);

export const mouseMembers: Members = {
  ...modifierMembers,
  button: toShort,
  buttons: toUnsignedShort,
  ...coordinateMembers,
};

/** The coordinates that a browser works out from its layout, each with the one that stands in for it here. */
export const positionFallbacks: Record<string, 'clientX' | 'clientY'> = {
  layerX: 'clientX',
  layerY: 'clientY',
  offsetX: 'clientX',
  offsetY: 'clientY',
  pageX: 'clientX',
  pageY: 'clientY',
  x: 'clientX',
  y: 'clientY',
};

/** No constructor takes these, but the router does. */
export const positionMembers = convertedAlike(Object.keys(positionFallbacks), toDouble);

/** Where a pointer is, and how far it has moved. */
export const placeMembers: Members = { ...coordinateMembers, ...positionMembers };

export const pointerMembers: Members = {
  altitudeAngle: toDoubleOr(Math.PI / 2),
  azimuthAngle: toDouble,
  coalescedEvents: toEvents,
  height: toDoubleOr(1),
  isPrimary: toBoolean,
  persistentDeviceId: toLong,
  pointerId: toLong,
  pointerType: toDOMString,
  predictedEvents: toEvents,
  pressure: toDouble,
  tangentialPressure: toDouble,
  tiltX: toLong,
  tiltY: toLong,
  twist: toLong,
  width: toDoubleOr(1),
};

export const wheelMembers: Members = {
  deltaMode: toUnsignedLong,
  deltaX: toDouble,
  deltaY: toDouble,
  deltaZ: toDouble,
  momentum: toBoolean,
};

export const keyboardMembers: Members = {
  ...modifierMembers,
  charCode: toUnsignedLong,
  code: toDOMString,
  isComposing: toBoolean,
  key: toDOMString,
  keyCode: toUnsignedLong,
  location: toUnsignedLong,
  repeat: toBoolean,
};
