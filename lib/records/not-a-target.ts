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

/** The obvious next step is the mixin, which would hide the other target's listeners without a word. */
const foreignAdvice = '. Forward its events to a target of ours, since mixinEventTarget would hide its listeners';

export function notATarget(value: unknown, argument: string): never {
  const expected = 'an EventTarget of event-target-tree';
  if (!isObject(value) || targetKey in value || mixinKey in value || (value === globals && argument === 'this')) {
    wrongType(argument, expected, value);
  }
  const minorVersion = findMinorVersion(value);
  if (!minorVersion && !('dispatchEvent' in value)) wrongType(argument, expected, value);
  const got = minorVersion
    ? `one of version 0.${minorVersion}`
    : "a copy, or the host's: import EventTarget from event-target-tree";
  throw new TypeError(`"${argument}" must be ${expected} (got ${got})${foreignAdvice}`);
}
