// Telling a double click, and a tap, by time and distance.
import type { Attributes } from '../classes/event-interface';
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
  readonly time: number;
  /** Its number in a row of clicks. */
  readonly count: number;
}

/** Where the engine gives no coordinates, the target has to tell. */
export function isNear(press: Press, hit: object | undefined, attributes: Attributes): boolean {
  const along = (axis: string): number => Math.abs((attributes[axis] as number) - (press.attributes[axis] as number));
  const distance = Math.max(along('clientX'), along('clientY'));
  return isNaN(distance)
    ? hit === (press.hit && press.hit.deref())
    : distance <= (attributes.pointerType === 'touch' ? Limit.FingerPixels : Limit.MousePixels);
}

/** @param count The engine's own count, or 0. */
export function createPress(previous: Press | undefined, hit: object | undefined, attributes: Attributes, time: number, count: number): Press {
  const continues =
    previous &&
    previous.attributes.button === attributes.button &&
    previous.attributes.pointerType === attributes.pointerType &&
    Math.abs(time - previous.time) <= Limit.ClickMilliseconds &&
    isNear(previous, hit, attributes);
  return { hit: hit && weakly(hit), attributes, time, count: count || (continues ? previous.count + 1 : 1) };
}
