// on<type> attributes whose errors and warnings go compat's way.
import { defineHandler, getHandler, setHandler } from '../listeners/handlers';
import { targetRecordOf } from '../records/target-record';
import type { TargetRecord } from '../records/types';
import { guard } from './errors';
import type { Event } from './event';
import type { Attributes, Callback } from './types';
import { WarningCode, warn } from './warnings';

function setValue(targetRecord: TargetRecord, type: string, value: unknown): void {
  if (value != null && typeof value !== 'function') warn(WarningCode.InvalidHandler, value);
  setHandler(targetRecord, type, value, guard);
}

export function getEventAttributeValue<Target extends object, E = Event>(
  target: Target,
  type: string,
): Callback<Target, E> | null {
  return getHandler(targetRecordOf(target, 'target'), String(type)) as Callback<Target, E> | null;
}

export function setEventAttributeValue(target: object, type: string, callback: Callback<any, any> | null): void {
  setValue(targetRecordOf(target, 'target'), String(type), callback);
}

/** Declares `on<type>`. `eventClass` only gives TypeScript the event's type. */
export function defineEventAttribute<
  Target extends object,
  Type extends string,
  Class extends abstract new (...args: any) => unknown = typeof Event,
>(
  prototype: Target,
  type: Type,
  eventClass?: Class,
): asserts prototype is Target & Attributes<Target, Record<Type, InstanceType<Class>>>;
export function defineEventAttribute(prototype: object, type: string): void {
  defineHandler(prototype, String(type), setValue);
}

export declare namespace defineEventAttribute {
  type EventAttributes<Target, Events> = Attributes<Target, Events>;
}
