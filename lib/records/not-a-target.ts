// The error for a value that was expected to be one of our targets.
import { globals } from '../host/globals';
import { isObject, prototypeChain } from '../host/objects';
import { ownSymbols } from '../host/symbols';
import { wrongType } from '../webidl/errors';
import { mixinKey, targetKey } from './keys';

/** For a target of another version of the library, the minor version in its record's key. */
function findMinorVersion(object: object): string | undefined {
  for (const holder of prototypeChain(object)) {
    for (const key of ownSymbols(holder)) {
      const match = /event-target-tree\.(?:target|mixin)\.(\d+)/.exec(String(key));
      if (match) return match[1];
    }
  }
  return undefined;
}

export function notATarget(value: unknown, argument: string): never {
  const expected = 'an EventTarget of event-target-tree';
  if (!isObject(value) || targetKey in value || mixinKey in value || (value === globals && argument === 'this')) {
    wrongType(argument, expected, value);
  }
  const minorVersion = findMinorVersion(value);
  if (minorVersion) wrongType(argument, expected, value, `one of version 0.${minorVersion}`);
  const lookalike = "a copy, or the host's: import EventTarget from event-target-tree";
  wrongType(argument, expected, value, 'dispatchEvent' in value ? lookalike : undefined);
}
