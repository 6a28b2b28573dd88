// The error for a value that was expected to be one of our targets.
import { globals } from '../host/globals';
import { isObject, prototypeChain } from '../host/objects';
import { ownSymbols } from '../host/symbols';
import { wrongType } from '../webidl/errors';
import { mixinKey, prototypeKey, targetKey } from './keys';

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

const expected = 'an EventTarget of event-target-tree';

const subclassAdvice =
  'Your own class can extend mixinEventTarget(class extends EventTarget {}), but a MessagePort or a node cannot';

/** The obvious next step is the mixin, which would hide the other target's listeners without a word. */
const forwardingAdvice = 'Forward its events to a target of ours, since mixinEventTarget would hide its listeners';

function refuse(argument: string, got: string, advice: string): never {
  throw new TypeError(`"${argument}" must be ${expected} (got ${got}). ${advice}`);
}

export function notATarget(value: unknown, argument: string): never {
  if (!isObject(value) || targetKey in value || mixinKey in value) wrongType(argument, expected, value);
  const minorVersion = findMinorVersion(value);
  if (minorVersion) refuse(argument, `one of version 0.${minorVersion}`, forwardingAdvice);
  if (prototypeKey in value) {
    const got = 'a copy, or an object on which the constructor of EventTarget never ran';
    refuse(argument, got, 'Pass it or its class to mixinEventTarget');
  }
  const isDetachedMethod = value === globals && argument === 'this';
  if (!isDetachedMethod && 'dispatchEvent' in value) {
    const got = "a copy, or the host's: import EventTarget from event-target-tree";
    refuse(argument, got, `${subclassAdvice}. ${forwardingAdvice}`);
  }
  wrongType(argument, expected, value);
}
