// Argument checks that the helpers share. A common mistake gets an error that shows the right call.
import type { EventTarget } from '../classes/event-target';
import { isObject } from '../host/objects';
import { hasPromise } from '../host/promises';
import { mixinKey, targetKey } from '../records/keys';
import type { AddEventListenerOptions } from '../types/dictionaries';
import { requireObject, toType } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';

/** Whether a target is this library's rather than the host's. */
export function isOurTarget(target: object): boolean {
  return targetKey in target || mixinKey in target;
}

/** Accepts anything that can be listened to. */
export function toListenable(value: unknown, argument: string): EventTarget {
  const target = value as Partial<EventTarget>;
  if (!isObject(target) || !target.addEventListener || !target.removeEventListener) {
    wrongType(argument, 'an EventTarget', value);
  }
  return target as EventTarget;
}

/** Accepts anything that has a target's three methods. */
export function toAnyTarget(value: unknown, argument: string): EventTarget {
  const target = toListenable(value, argument);
  if (typeof target.dispatchEvent !== 'function') wrongType(argument, 'an EventTarget', value);
  return target;
}

/** The error for a mistake whose cure is `rightCall`. */
export function misuse(argument: string, expected: string, got: string, rightCall: string): TypeError {
  return new TypeError(`"${argument}" must be ${expected} (got ${got}). Write ${rightCall}`);
}

function hasType(value: object): boolean {
  return typeof (value as { type?: unknown }).type === 'string';
}

/** Whether an object converts to a string of its author's choice, and not to "[object Event]" or to source text. */
function hasNameAsString(value: { toString?: unknown }): boolean {
  if (typeof value.toString !== 'function') return false;
  const text = toType(value);
  // `Object.toString` is the method that all functions inherit. Mini-programs hide the name `Function`.
  if (typeof value === 'function') return text !== Object.toString.call(value);
  return !/^\[object .*]$/.test(text);
}

type MistakenType = 'undefined' | 'an array' | 'an event class' | 'a function' | 'an event' | 'an object';

/**
 * What was passed in place of an event type, if converting it to a string could only hide a mistake.
 * Undefined for a value that converts to a name, such as a number or an object with a `toString` of its own.
 */
export function describeMistakenType(value: unknown): MistakenType | undefined {
  if (value === undefined) return 'undefined';
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return value.length === 1 ? undefined : 'an array';
  if ('stopImmediatePropagation' in value) return 'an event';
  if (hasNameAsString(value)) return undefined;
  if (typeof value === 'function') return hasType(value) ? 'an event class' : 'a function';
  return hasType(value) ? 'an event' : 'an object';
}

/**
 * Converts a helper's `type` argument to a string.
 * @param usage The helper's call, such as "on(target, type, listener)".
 */
export function toEventType(value: unknown, usage: string): string {
  if (typeof value === 'string') return value;
  const got = describeMistakenType(value);
  if (got === undefined) return toType(value);
  let rightCall = usage;
  if (got === 'an event class') rightCall = usage.replace('type', 'EventClass.type');
  if (got === 'an event') rightCall = usage.replace('type', 'event.type');
  throw misuse('type', 'a string', got, rightCall);
}

/** Requires a dictionary. A function is an object too, but in that place it would never be called. */
export function requireDictionary(value: unknown, argument: string, rightCall: string): void {
  if (typeof value === 'function') throw misuse(argument, 'an object', 'a function', rightCall);
  requireObject(value, argument);
}

/** @param alternative What to use on an engine that has no promises. */
export function requirePromise(helper: string, alternative = 'on'): void {
  if (!hasPromise()) {
    throw new TypeError(`${helper} needs Promise, which this engine lacks: use ${alternative} instead`);
  }
}

/** Listener options as a dictionary. As in `addEventListener`, anything else stands for `capture`. */
export function toListenerOptions(options: AddEventListenerOptions | boolean | undefined): AddEventListenerOptions {
  return isObject(options) ? options : { capture: options };
}
