// A pen's slant is given as two tilts, or as an altitude and an azimuth. An event that has only one pair works out the other:
// https://w3c.github.io/pointerevents/#converting-between-tiltx-tilty-and-altitudeangle-azimuthangle
import type { OptionalFields, PointerFields } from './fields';

export const slantNames = ['altitudeAngle', 'azimuthAngle', 'tiltX', 'tiltY'] as const;

type Slant = Pick<PointerFields, (typeof slantNames)[number]>;

const degree = Math.PI / 180;

/** The cosine of a right angle is not quite 0 in floating point, which would give a flat pen a wrong direction. */
function snap(length: number): number {
  return Math.abs(length) < 1e-9 ? 0 : length;
}

function fromTilts(tiltX: number, tiltY: number): Slant {
  const x = snap(Math.sin(tiltX * degree) * Math.cos(tiltY * degree));
  const y = snap(Math.cos(tiltX * degree) * Math.sin(tiltY * degree));
  const z = snap(Math.cos(tiltX * degree) * Math.cos(tiltY * degree));
  const altitudeAngle = Math.atan2(z, Math.sqrt(x * x + y * y));
  return { tiltX, tiltY, altitudeAngle, azimuthAngle: Math.atan2(y, x) + (y < 0 ? 2 * Math.PI : 0) };
}

function fromAngles(altitudeAngle: number, azimuthAngle: number): Slant {
  const toTilt = (share: number): number =>
    Math.round(Math.atan2(snap(share * Math.cos(altitudeAngle)), Math.sin(altitudeAngle)) / degree) | 0;
  return { altitudeAngle, azimuthAngle, tiltX: toTilt(Math.cos(azimuthAngle)), tiltY: toTilt(Math.sin(azimuthAngle)) };
}

export function slantOf(given: OptionalFields<Slant>): Slant {
  const { tiltX = 0, tiltY = 0, altitudeAngle = Math.PI / 2, azimuthAngle = 0 } = given;
  if (given.altitudeAngle === undefined && given.azimuthAngle === undefined) return fromTilts(tiltX, tiltY);
  if (given.tiltX === undefined && given.tiltY === undefined) return fromAngles(altitudeAngle, azimuthAngle);
  return { tiltX, tiltY, altitudeAngle, azimuthAngle };
}
