// One input causes several events. These functions give the attributes of those that show only a part of it.
import type { Attributes } from '../../factories/event-members';
import { pointerMembers, positionMembers } from '../events/members';
import type { PointerAttributes } from '../raw/to-attributes';

/** The attributes that describe a motion. Only the input's main event has them, so that a sum counts each motion once. */
const motionNames = ['movementX', 'movementY', 'coalescedEvents', 'predictedEvents'];

/** The attributes that describe the pointing device. A click keeps only the pointer's id and type. */
const deviceNames = Object.keys(pointerMembers).filter((name) => name !== 'pointerId' && name !== 'pointerType');

const coordinateNames = ['clientX', 'clientY', 'screenX', 'screenY', ...Object.keys(positionMembers)];

function without(attributes: PointerAttributes, names: string[]): PointerAttributes {
  const copy: Attributes = {};
  for (const name of Object.keys(attributes)) {
    if (names.indexOf(name) < 0) copy[name] = attributes[name as keyof PointerAttributes];
  }
  return copy as Attributes & PointerAttributes;
}

/** For the boundary and capture events. The result may be `attributes` itself. */
export function withoutMotion(attributes: PointerAttributes): PointerAttributes {
  const { movementX, movementY, coalescedEvents, predictedEvents } = attributes;
  return movementX || movementY || coalescedEvents || predictedEvents ? without(attributes, motionNames) : attributes;
}

/** For `click`, `auxclick`, `dblclick` and `contextmenu`. The result is a new object. */
export function toClickAttributes(attributes: PointerAttributes): PointerAttributes {
  return without(attributes, [...motionNames, ...deviceNames]);
}

export function copyCoordinates(from: PointerAttributes, to: PointerAttributes): void {
  for (const name of coordinateNames) {
    if (name in from) (to as Attributes & PointerAttributes)[name] = from[name as keyof PointerAttributes];
  }
}
