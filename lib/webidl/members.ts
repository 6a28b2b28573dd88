// Conversions for the members of init dictionaries. Each gives the member's default for undefined.
// https://webidl.spec.whatwg.org/#js-type-mapping
import { isObject } from '../host/objects';
import { wrongType, wrongValue } from './errors';

export type Convert<T = unknown> = (value: unknown, member: string) => T;

export const toBoolean: Convert<boolean> = (value) => !!value;

export const toDOMString: Convert<string> = (value = '', member) =>
  typeof value === 'symbol' ? wrongType(member, 'a string', value) : String(value);

/** Replaces each lone surrogate. */
export const toUSVString: Convert<string> = (value, member) =>
  toDOMString(value, member).replace(/[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g, (units) =>
    units.length > 1 ? units : '\ufffd',
  );

export const toDouble: Convert<number> = (value = 0, member) => {
  const number = +(value as number);
  return isFinite(number) ? number : wrongValue(member, 'a finite number', value);
};

export const toLong: Convert<number> = (value) => +(value as number) | 0;
export const toUnsignedLong: Convert<number> = (value) => (value as number) >>> 0;
export const toShort: Convert<number> = (value) => ((value as number) << 16) >> 16;
export const toUnsignedShort: Convert<number> = (value) => (value as number) & 0xffff;

/** Takes any iterable object, or on an engine that has none, an array. */
export function toSequence<T>(value: unknown, member: string, convert: Convert<T>): T[] {
  const iterate = isObject(value) && typeof Symbol === 'function' && (value as Iterable<unknown>)[Symbol.iterator];
  if (!iterate) {
    return Array.isArray(value) ? value.map((item) => convert(item, member)) : wrongType(member, 'an iterable', value);
  }
  const items: T[] = [];
  for (let iterator = iterate.call(value), step; !(step = iterator.next()).done;) {
    items.push(convert(step.value, member));
  }
  return items;
}
