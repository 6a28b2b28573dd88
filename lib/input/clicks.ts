// Telling a double click, and a tap, by time and distance.
import type { Attributes } from '../factories/event-members';
import { weakly } from '../host/weak';
import type { Held } from './scene';

export const enum Limit {
  ClickMilliseconds = 500,
  MousePixels = 4,
  FingerPixels = 15,
}

export interface Press {
  readonly hit: Held;
  readonly attributes: Attributes;
  /** Its number in a row of clicks. */
  readonly count: number;
}

function apart(press: Press, attributes: Attributes, name: string): number {
  return Math.abs((attributes[name] as number) - (press.attributes[name] as number));
}

/** Where the engine gives no coordinates, the target has to tell. */
export function isNear(press: Press, hit: object | undefined, attributes: Attributes): boolean {
  const distance = Math.max(apart(press, attributes, 'clientX'), apart(press, attributes, 'clientY'));
  return isNaN(distance)
    ? hit === (press.hit && press.hit.deref())
    : distance <= (attributes.pointerType === 'touch' ? Limit.FingerPixels : Limit.MousePixels);
}

export function createPress(previous: Press | undefined, hit: object | undefined, attributes: Attributes): Press {
  const continues =
    previous &&
    previous.attributes.button === attributes.button &&
    previous.attributes.pointerType === attributes.pointerType &&
    apart(previous, attributes, 'timeStamp') <= Limit.ClickMilliseconds &&
    isNear(previous, hit, attributes);
  return {
    hit: hit && weakly(hit),
    attributes,
    count: (attributes.clickCount as number) || (continues ? previous.count + 1 : 1),
  };
}
