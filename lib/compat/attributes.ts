// on<type> attributes whose errors and warnings are those of compat.
import { defineHandler, getHandler, recordForHandler, setHandler } from '../listeners/handlers';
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
  type = String(type);
  return getHandler(recordForHandler(target, type), type) as CompatTypes.Callback<Target, E> | null;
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
  type = String(type);
  setValue(recordForHandler(target, type), type, callback);
}

/** Gives a prototype an `on<type>` attribute. `eventClass` only tells TypeScript the event's type. */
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
