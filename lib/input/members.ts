// The members of the input events' init dictionaries, each in Web IDL's order.
import type { Members } from '../factories/event-members';
import { isObject } from '../host/objects';
import { wrongType } from '../webidl/errors';
import {
  type Convert,
  toBoolean,
  toDOMString,
  toDouble,
  toLong,
  toShort,
  toUnsignedLong,
  toUnsignedShort,
} from '../webidl/members';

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

export const positions = ['layerX', 'layerY', 'offsetX', 'offsetY', 'pageX', 'pageY', 'x', 'y'];

/** Adds members that are all converted in one way. */
export function including(members: Members, names: string[], convert: Convert): Members {
  for (const name of names) members[name] = convert;
  return members;
}

const toObject: Convert = (value, member) =>
  value == null ? null : isObject(value) ? value : wrongType(member, 'an object', value);
const toDoubleOr =
  (fallback: number): Convert =>
  (value = fallback, member) =>
    toDouble(value, member);
const toEvents: Convert = (value = [], member) => [].slice.call(toObject(value, member));

export const uiMembers: Members = { detail: toLong, view: toObject, which: toUnsignedLong };

export const modifierMembers = /* @__PURE__ */ including(
  {},
  ['altKey', 'ctrlKey', 'metaKey', .../* @__PURE__ */ otherModifiers.map((name) => `modifier${name}`), 'shiftKey'],
  toBoolean,
);

// Coordinates keep their fractions, as CSSOM View has it.
export const mouseMembers = /* @__PURE__ */ including(
  { ...modifierMembers, button: toShort, buttons: toUnsignedShort },
  ['clientX', 'clientY', 'movementX', 'movementY', 'screenX', 'screenY'],
  toDouble,
);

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
