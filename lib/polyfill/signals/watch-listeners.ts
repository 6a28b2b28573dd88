// Seeing whether anyone listens to a signal that a script made. Its every listener passes through its methods.
import { WeakTable } from '../../host/collections';
import { defineAccessor } from '../../host/functions';
import { prototypeOf } from '../../host/objects';
import { ownDescriptor } from '../../host/reflection';
import { flatten } from '../../listeners/options';
import { findTargetRecord } from '../../records/target-record';
import type { ListenerFlag } from '../../records/types/flags';
import type { AbortSignal } from '../../web/abort-signal';
import { type Installation, listenerMethodsOf } from '../installation';
import { type Method, canPatch, findHolder, replaceMethod } from '../patching';
import { isMadeByScript } from './host-controller';

/** The "abort" listeners of one signal. In doubt it keeps one: a duplicate counts twice, as it does for some hosts. */
class AbortListeners {
  private readonly listeners: { callback: unknown; capture: ListenerFlag }[] = [];
  private hasHandler = false;

  constructor(private readonly observer: (isListenedTo: boolean) => void) {}

  add(callback: unknown, options: unknown): void {
    this.listeners.push({ callback, capture: flatten(options) });
    this.notify();
  }

  remove(callback: unknown, options: unknown): void {
    const capture = flatten(options);
    const [listener] = this.listeners.filter((each) => each.callback === callback && each.capture === capture);
    if (listener) this.listeners.splice(this.listeners.indexOf(listener), 1);
    this.notify();
  }

  setHandler(handler: unknown): void {
    this.hasHandler = !!handler;
    this.notify();
  }

  private notify(): void {
    this.observer(this.hasHandler || this.listeners.length > 0);
  }
}

const listenersBySignal = /* @__PURE__ */ new WeakTable<object, AbortListeners>();

/** Tells `observer` of each change to the listeners of a new signal. It needs `wrapListenerMethods` to have succeeded. */
export function watchListeners(signal: object, observer: (isListenedTo: boolean) => void): void {
  listenersBySignal.set(signal, new AbortListeners(observer));
}

/** Wraps the ways of listening to signals like `sample`. If there may be others, it returns false and wraps nothing. */
export function wrapListenerMethods(installation: Installation, sample: AbortSignal): boolean {
  const prototype = prototypeOf(sample)!;
  const holder = findHolder(sample);
  const onabort = ownDescriptor(prototype, 'onabort');
  if (findTargetRecord(sample) || !isMadeByScript(sample)) return false;
  if (!holder || holder === sample || !canPatch(holder) || !onabort?.set || !onabort.configurable) return false;

  const names = [...listenerMethodsOf('AbortSignal.prototype'), 'AbortSignal.prototype.onabort'];
  installation.patch(names, () => {
    wrapMethod(holder, 'addEventListener', 'add');
    wrapMethod(holder, 'removeEventListener', 'remove');
    defineAccessor(prototype, 'onabort', {
      ...onabort,
      set(this: object, handler: unknown): void {
        onabort.set!.call(this, handler);
        listenersBySignal.get(this)?.setHandler(handler);
      },
    });
  });
  return names.every((name) => installation.allows(name));
}

function wrapMethod(holder: object, name: string, change: 'add' | 'remove'): void {
  const hostMethod = (holder as Record<string, Method>)[name];
  replaceMethod(holder, name, function (this: object, ...args: unknown[]): unknown {
    const result = hostMethod.apply(this, args);
    const [type, callback, options] = args;
    const listeners = listenersBySignal.get(this);
    if (listeners && String(type) === 'abort') listeners[change](callback, options);
    return result;
  });
}
