// The error for a value that was expected to be one of our targets.
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { wrongType } from '../webidl/errors';
import { dialectKey } from './dialect';
import { mixinKey, targetKey } from './keys';

const expected = 'an EventTarget of event-target-tree';

const subclassAdvice =
  'Your own class can extend mixinEventTarget(class extends EventTarget {}), but a MessagePort or a node cannot';

const forwardingAdvice = 'Forward the events of such a target to one of ours';

function refuse(argument: string, got: string, advice: string): never {
  throw new TypeError(`"${argument}" must be ${expected} (got ${got}). ${advice}`);
}

export function notATarget(value: unknown, argument: string): never {
  if (!isObject(value) || targetKey in value || mixinKey in value) wrongType(argument, expected, value);
  if (dialectKey in value) {
    const got = 'a copy, or an object on which the constructor of EventTarget never ran';
    refuse(argument, got, 'Pass it or its class to mixinEventTarget');
  }
  const isDetachedMethod = value === globals && argument === 'this';
  if (!isDetachedMethod && 'dispatchEvent' in value) {
    const got = "a copy, one of another version, or the host's: import EventTarget from event-target-tree";
    refuse(argument, got, `${subclassAdvice}. ${forwardingAdvice}`);
  }
  wrongType(argument, expected, value);
}
