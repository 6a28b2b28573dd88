// Event handlers: https://html.spec.whatwg.org/#event-handler-attributes
import { isObject } from '../host/objects';
import { eventRecordOf, setCanceled } from '../records/event-record';
import { findTargetRecord, targetRecordOf } from '../records/target-record';
import { type HandlerSlot, ListenerFlag, type Run, type TargetRecord } from '../records/types';
import { requireObject } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import { call } from './call';
import { addListener, createListener, findListener, removeCallback } from './linked-list';
import { findList } from './lists-by-type';

/** A handler is an ordinary listener with this for its callback. No real callback is a string. */
const handlerCallback = 'handler';

function findSlot(targetRecord: TargetRecord, type: string): HandlerSlot | null | undefined {
  const list = findList(targetRecord, type);
  return list && findListener(list, handlerCallback, ListenerFlag.None)?.handler;
}

export function getHandler(targetRecord: TargetRecord, type: string): object | null {
  return findSlot(targetRecord, type)?.value ?? null;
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

/** @param wrap Wraps the function that a dispatch calls, as compat does to catch its errors. */
export function setHandler(
  targetRecord: TargetRecord,
  type: string,
  value: unknown,
  wrap = (run: Run): Run => run,
): void {
  if (!isObject(value)) {
    removeCallback(targetRecord, type, handlerCallback, ListenerFlag.None);
    return;
  }
  const existing = findSlot(targetRecord, type);
  if (existing) {
    existing.value = value;
    return;
  }
  const slot: HandlerSlot = { value };
  const listener = createListener(handlerCallback, wrap(createRun(slot)), ListenerFlag.None);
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
  Object.defineProperty(prototype, `on${type}`, {
    get(): unknown {
      return getHandler(targetRecordOf(this, 'this'), type);
    },
    set(value: unknown): void {
      set(targetRecordOf(this, 'this'), type, value);
    },
    enumerable: true,
    configurable: true,
  });
}
