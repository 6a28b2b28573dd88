// The `signal` option, added to the methods of a host that ignores it.
import { Table } from '../../host/collections';
import { globals } from '../../host/globals';
import { isObject } from '../../host/objects';
import { call } from '../../listeners/call';
import { flatten, runHandleEvent } from '../../listeners/options';
import { isSignal } from '../../listeners/signal-like';
import { addAbortAlgorithm } from '../../listeners/signals';
import { findTargetRecord } from '../../records/target-record';
import type { AbortSignalLike, AddEventListenerOptions } from '../../types/dictionaries';
import { type Method, SideTable, replaceMethod } from '../patching';

/** Which options the host knows. Reading any other would fool a program that tests for it with a getter. */
export interface HostAbilities {
  /** If not, the host takes any object to mean `capture: true`. */
  readsOptions: boolean;
  readsOnce: boolean;
}

/** What makes two listeners of a target the same. */
interface ListenerId {
  readonly type: string;
  readonly callback: object;
  readonly capture: boolean;
}

/** A listener that the host has. Those without a signal are noted too, since a duplicate's signal must not remove them. */
interface Registration extends ListenerId {
  readonly signal?: AbortSignalLike;
  /** Set with `signal`. The host has a wrapper in place of the callback, and this removes that. */
  readonly removeWrapper?: () => void;
}

/** The listeners that one target has been given since the polyfill was installed. */
class Registrations {
  private readonly byCallback = new Table<object, Registration[]>();

  find({ type, callback, capture }: ListenerId): Registration | undefined {
    const candidates = this.byCallback.get(callback) || [];
    return candidates.filter((each) => each.type === type && each.capture === capture)[0];
  }

  add(registration: Registration): void {
    const others = this.byCallback.get(registration.callback) || [];
    this.byCallback.set(registration.callback, [...others, registration]);
  }

  remove(registration: Registration): void {
    const { callback, removeWrapper } = registration;
    const others = (this.byCallback.get(callback) || []).filter((each) => each !== registration);
    if (others.length > 0) this.byCallback.set(callback, others);
    else this.byCallback.delete(callback);
    if (removeWrapper) removeWrapper();
  }
}

const registrationsByTarget = /* @__PURE__ */ new SideTable<Registrations>('registrations');

function registrationsOf(target: object): Registrations {
  let registrations = registrationsByTarget.get(target);
  if (!registrations) {
    registrations = new Registrations();
    registrationsByTarget.set(target, registrations);
  }
  return registrations;
}

/** Where zone.js keeps the method that it has wrapped. */
const zoneKey = '__zone_symbol__addEventListener';

/** Wraps the `addEventListener` and `removeEventListener` of `holder`. */
export function obeySignalOption(holder: object, abilities: HostAbilities): void {
  const { addEventListener: hostAdd, removeEventListener: hostRemove } = holder as Record<string, Method>;
  const hadZone = zoneKey in holder;

  /** Undefined for a call that goes to the host as it is. */
  function identify(target: object, [type, callback, options]: unknown[]): ListenerId | undefined {
    // Our own targets obey the option already.
    if (!isObject(target) || !isObject(callback) || findTargetRecord(target)) return undefined;
    const capture = abilities.readsOptions ? flatten(options) : options;
    return { type: String(type), callback, capture: !!capture };
  }

  function addWithSignal(target: object, id: ListenerId, signal: AbortSignalLike, options: object): void {
    const registrations = registrationsOf(target);
    const registration: Registration = { ...id, signal, removeWrapper };
    const isOnce = hasOnce(options);
    const run = typeof id.callback === 'function' ? id.callback : runHandleEvent(id.callback);

    function wrapper(this: unknown, event: unknown): unknown {
      // An "abort" listener may have stopped that event, or be dispatching this one, before we have heard of the abort.
      if (isOnce || signal.aborted) registrations.remove(registration);
      return signal.aborted ? undefined : call.call(run as Method, this, event);
    }
    function removeWrapper(): void {
      algorithm.remove();
      hostRemove.call(target, id.type, wrapper, options);
    }

    hostAdd.call(target, id.type, wrapper, options);
    const algorithm = addAbortAlgorithm(signal, target, () => registrations.remove(registration));
    registrations.add(registration);
  }

  function hasOnce(options: unknown): boolean {
    return abilities.readsOnce && isObject(options) && !!(options as AddEventListenerOptions).once;
  }

  function addEventListener(this: object | undefined, ...args: unknown[]): unknown {
    const target = this || globals;
    // Once zone.js has wrapped us, it passes one callback for all of a target's listeners, which no signal may remove.
    const isUnderZone = !hadZone && zoneKey in holder;
    const id = isUnderZone ? undefined : identify(target, args);
    if (!id) return hostAdd.apply(this, args);

    const [, , options] = args;
    const signal = readSignalOption(options);
    if (signal && signal.aborted) return undefined;
    const existing = findLiveRegistration(target, id);
    if (existing && existing.signal) return undefined;

    if (!signal) {
      const result = hostAdd.apply(this, args);
      // The host removes a `once` listener without telling us, so a note of one would go stale.
      if (!existing && !hasOnce(options)) registrationsOf(target).add(id);
      return result;
    }
    // The host drops a duplicate itself. It is still asked, in case the first was removed by a route that we do not see.
    if (existing) hostAdd.call(target, id.type, id.callback, withoutSignal(options as object));
    else addWithSignal(target, id, signal, withoutSignal(options as object));
    return undefined;
  }

  function removeEventListener(this: object | undefined, ...args: unknown[]): unknown {
    const target = this || globals;
    const id = identify(target, args);
    const existing = id && findLiveRegistration(target, id);
    if (existing) registrationsOf(target).remove(existing);
    return hostRemove.apply(this, args);
  }

  replaceMethod(holder, 'addEventListener', addEventListener);
  replaceMethod(holder, 'removeEventListener', removeEventListener);
}

/** Removes, and does not return, a listener whose signal has aborted without our hearing of it. */
function findLiveRegistration(target: object, id: ListenerId): Registration | undefined {
  const registration = registrationsByTarget.get(target)?.find(id);
  if (!registration?.signal?.aborted) return registration;
  registrationsOf(target).remove(registration);
  return undefined;
}

/** A value that is no signal is ignored, as the host ignored it. */
function readSignalOption(options: unknown): AbortSignalLike | undefined {
  const signal = isObject(options) ? (options as AddEventListenerOptions).signal : undefined;
  return isSignal(signal) ? signal : undefined;
}

/** A library that has wrapped the host's method before us may act on a signal, so it gets none. */
function withoutSignal(options: object): object {
  const copy: Record<string, unknown> = {};
  for (const name of ['capture', 'once', 'passive']) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined) copy[name] = value;
  }
  return copy;
}
