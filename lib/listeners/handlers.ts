// Event handlers: https://html.spec.whatwg.org/#event-handler-attributes
import { isObject } from '../host/objects';
import { eventRecordOf, setCanceled } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { type Listener, ListenerFlag, type Run, type TargetRecord } from '../records/types';
import { requireObject } from '../webidl/conversions';
import { call } from './call';
import { addListener, findList, findListener, removeCallback } from './list';

/** A handler is an ordinary listener with this for its callback, which no real callback can equal. */
const handlerCallback = 'handler';

interface HandlerRun extends Run {
  slot: { value: object };
}

/** The value of the attribute that `listener` stands for, or null for any other listener. */
export function handlerValue(listener: Listener): object | null {
  return listener.callback === handlerCallback ? (listener.run as HandlerRun).slot.value : null;
}

function findHandler(targetRecord: TargetRecord, type: string): Listener | null | undefined {
  const list = findList(targetRecord, type);
  return list && findListener(list, handlerCallback, ListenerFlag.None);
}

export function getHandler(targetRecord: TargetRecord, type: string): object | null {
  const listener = findHandler(targetRecord, type);
  return listener ? handlerValue(listener) : null;
}

/** https://html.spec.whatwg.org/#the-event-handler-processing-algorithm */
function createRun(slot: HandlerRun['slot']): Run {
  return function (event) {
    const { value } = slot;
    // An object that cannot be called is kept, and does nothing.
    if (typeof value === 'function' && call.call(value as Run, this, event) === false) {
      setCanceled(eventRecordOf(event));
    }
  };
}

/** @param guard Stands between a dispatch and the handler. */
export function setHandler(targetRecord: TargetRecord, type: string, value: unknown, guard?: (run: Run) => Run): void {
  if (!isObject(value)) {
    removeCallback(targetRecord, type, handlerCallback, ListenerFlag.None);
    return;
  }
  const listener = findHandler(targetRecord, type);
  if (listener) {
    (listener.run as HandlerRun).slot.value = value;
    return;
  }
  const slot = { value };
  const run = (guard ? guard(createRun(slot)) : createRun(slot)) as HandlerRun;
  run.slot = slot;
  addListener(targetRecord, type, handlerCallback, run, ListenerFlag.None);
}

export function defineHandler(
  prototype: object,
  type: string,
  set: (targetRecord: TargetRecord, type: string, value: unknown) => void,
): void {
  requireObject(prototype, 'prototype');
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
