// Event handlers: https://html.spec.whatwg.org/#event-handler-attributes
import { defineAccessor } from '../host/functions';
import { defineHidden, isObject } from '../host/objects';
import { eventRecordOf, setCanceled } from '../records/event-record';
import { findTargetRecord, targetRecordOf } from '../records/target-record';
import { ListenerFlag } from '../records/types/flags';
import type { HandlerSlot, Listener, Reporter, Run, TargetRecord } from '../records/types/target';
import { requireObject } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import { call } from './call';
import { attributeKey, registerAttribute } from './fields';
import { addListener, createListener, findListener, removeCallback } from './linked-list';
import { findList } from './lists-by-type';

/** A handler is an ordinary listener with this for its callback. No real callback is a string. */
const handlerCallback = 'handler';

function findHandlerListener(targetRecord: TargetRecord, type: string): Listener | undefined {
  const list = findList(targetRecord, type);
  return list && findListener(list, handlerCallback, ListenerFlag.None);
}

export function getHandler(targetRecord: TargetRecord, type: string): object | null {
  return findHandlerListener(targetRecord, type)?.handler!.value ?? null;
}

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
function createRun(slot: HandlerSlot): Run {
  return function (event) {
    // An object that cannot be called is kept, and does nothing.
    if (typeof slot.value !== 'function') return undefined;
    const result = call.call(slot.value, this, event);
    if (result === false) setCanceled(eventRecordOf(event));
    return result;
  };
}

/** @param report Given if the handler is set through compat. */
export function setHandler(targetRecord: TargetRecord, type: string, value: unknown, report?: Reporter): void {
  if (!isObject(value)) {
    removeCallback(targetRecord, type, handlerCallback, ListenerFlag.None);
    return;
  }
  const existing = findHandlerListener(targetRecord, type);
  if (existing) {
    existing.handler!.value = value;
    existing.report = report;
    return;
  }
  const slot: HandlerSlot = { value };
  const listener = createListener(handlerCallback, createRun(slot), ListenerFlag.None, undefined, report);
  listener.handler = slot;
  addListener(targetRecord, type, listener);
}

/** Defines the attribute `on<type>`. */
export function defineHandler(
  prototype: object,
  type: string,
  set: (targetRecord: TargetRecord, type: string, value: unknown) => void,
): void {
  requireObject(prototype, 'prototype');
  if (typeof prototype === 'function' && prototype.prototype && !findTargetRecord(prototype)) {
    const rightCall = `defineEventAttribute(${prototype.name || 'Class'}.prototype, '${type}')`;
    wrongType('prototype', "a class's prototype", prototype, `the class itself: write ${rightCall}`);
  }
  const accessor = {
    get(): unknown {
      return getHandler(targetRecordOf(this, 'this'), type);
    },
    set(value: unknown): void {
      set(targetRecordOf(this, 'this'), type, value);
    },
    enumerable: true,
    configurable: true,
  };
  defineHidden(accessor.set, attributeKey, true);
  defineAccessor(prototype, `on${type}`, accessor);
  registerAttribute(prototype, type);
}

/** The record of `target`, for a function that reads or writes its handler of `type` without using the attribute. */
export function recordForHandler(target: unknown, type: string): TargetRecord {
  const targetRecord = targetRecordOf(target, 'target');
  targetRecord.fieldCheck.run?.(targetRecord, type);
  return targetRecord;
}
