// Conversions for the members of init dictionaries. Each gives the member's default for undefined.
// https://webidl.spec.whatwg.org/#js-type-mapping
import { isObject } from '../host/objects';
import { wellKnownSymbol } from '../host/well-known';
import { wrongType, wrongValue } from './errors';

/** `member` is the name that an error shows. */
export type Convert<T = unknown> = (value: unknown, member: string) => T;

export const toBoolean: Convert<boolean> = (value) => !!value;

export const toDOMString: Convert<string> = (value = '', member) =>
  typeof value === 'symbol' ? wrongType(member, 'a string', value) : String(value);

const surrogatePairOrLoneSurrogate = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g;

/** Replaces each lone surrogate. */
export const toUSVString: Convert<string> = (value, member) =>
  toDOMString(value, member).replace(surrogatePairOrLoneSurrogate, (units) => (units.length > 1 ? units : '\ufffd'));

export const toDouble: Convert<number> = (value = 0, member) => {
  const number = +(value as number);
  return isFinite(number) ? number : wrongValue(member, 'a finite number', value);
};

// JavaScript's bitwise operators wrap a number around just as Web IDL's integer types do.
export const toLong: Convert<number> = (value) => +(value as number) | 0;
export const toUnsignedLong: Convert<number> = (value) => (value as number) >>> 0;
export const toShort: Convert<number> = (value) => ((value as number) << 16) >> 16;
export const toUnsignedShort: Convert<number> = (value) => (value as number) & 0xffff;

function isIterable(value: unknown): value is Iterable<unknown> {
  const key = wellKnownSymbol('iterator');
  return isObject(value) && key !== undefined && !!(value as Record<symbol, unknown>)[key];
}

/** Takes any iterable object, or on an engine that has no iterators, an array. */
export function toSequence<T>(value: unknown, member: string, convert: Convert<T>): T[] {
  if (!isIterable(value)) {
    return Array.isArray(value) ? value.map((item) => convert(item, member)) : wrongType(member, 'an iterable', value);
  }
  // The ES5 builds compile `for...of` for arrays only.
  const items: T[] = [];
  const iterator = value[Symbol.iterator]();
  for (let step = iterator.next(); !step.done; step = iterator.next()) items.push(convert(step.value, member));
  return items;
}
