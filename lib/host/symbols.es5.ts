// symbols.ts for engines that may have no symbols. There the keys are odd strings, and are not enumerable.
import { attempt } from './attempt';

/** A polyfilled `Symbol` does not count: its keys are strings, which `for...in` would show. */
export const hasSymbols = attempt(() => typeof Symbol() === 'symbol' && !!Symbol.for('')) === true;

export function sharedKey(name: string): symbol {
  return hasSymbols ? Symbol.for(name) : (`@@${name}` as unknown as symbol);
}

export function attach(object: object, key: symbol, value: unknown): void {
  if (hasSymbols) (object as Record<symbol, unknown>)[key] = value;
  else Object.defineProperty(object, key, { value });
}

export function ownSymbols(object: object): symbol[] {
  if (hasSymbols) return Object.getOwnPropertySymbols(object);
  return Object.getOwnPropertyNames(object).filter((key) => key.indexOf('@@') === 0) as unknown as symbol[];
}

export const toStringTag: symbol = (hasSymbols && Symbol.toStringTag) || sharedKey('toStringTag');
