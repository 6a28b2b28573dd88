// on<type> attributes whose errors and warnings are those of compat.
import { defineHandler, getHandler, setHandler } from '../listeners/handlers';
import { targetRecordOf } from '../records/target-record';
import type { TargetRecord } from '../records/types/target';
import { report } from './errors';
import type { Event } from './event';
import type { CompatTypes } from './types';
import { WarningCode, warn } from './warnings';

function setValue(targetRecord: TargetRecord, type: string, value: unknown): void {
  if (value != null && typeof value !== 'function') warn(WarningCode.InvalidHandler, value);
  setHandler(targetRecord, type, value, report);
}

/** Returns a target's `on<type>` handler, or null. It is for a class that writes the attribute's getter by hand. */
export function getEventAttributeValue<Target extends object, E = Event>(
  target: Target,
  type: string,
): CompatTypes.Callback<Target, E> | null {
  return getHandler(targetRecordOf(target, 'target'), String(type)) as CompatTypes.Callback<Target, E> | null;
}

/**
 * Sets a target's `on<type>` handler, for a class that writes the attribute's setter by hand. A value that cannot be
 * called gets a warning.
 */
export function setEventAttributeValue(
  target: object,
  type: string,
  callback: CompatTypes.Callback<any, any> | null,
): void {
  setValue(targetRecordOf(target, 'target'), String(type), callback);
}

/**
 * Gives a prototype an `on<type>` attribute. `eventClass` only tells TypeScript the event's type. A class field such as
 * `onopen = null` hides the attribute, so use `declare` for it.
 */
export function defineEventAttribute<
  Target extends object,
  Type extends string,
  Class extends abstract new (...args: any) => unknown = typeof Event,
>(
  prototype: Target,
  type: Type,
  eventClass?: Class,
): asserts prototype is Target & CompatTypes.Attributes<Target, Record<Type, InstanceType<Class>>>;
export function defineEventAttribute(prototype: object, type: string): void {
  defineHandler(prototype, String(type), setValue);
}

export declare namespace defineEventAttribute {
  type EventAttributes<Target, Events> = CompatTypes.Attributes<Target, Events>;
}
