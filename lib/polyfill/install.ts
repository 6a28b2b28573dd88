import { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event';
import { EventTarget } from '../classes/event-target';
import { createCustomEvent, fromCreateEvent, makesRealEvents } from '../factories/host-constructors';
import { canReachGlobalObject, globals } from '../host/globals';
import { hostPrototype } from '../host/prototypes';
import { requireObject } from '../webidl/conversions';
import { besideHostTarget } from './host-target';

export interface InstallOptions {
  /** Installs the library's own three classes, even over working ones. The host's targets refuse their events. */
  force?: boolean | undefined;
}

/** @internal */
export function setGlobal(name: string, value: unknown): void {
  // A global that was declared with `var` cannot be redefined, only assigned.
  const existing = Object.getOwnPropertyDescriptor(globals, name);
  if (existing && !existing.configurable) globals[name] = value;
  else Object.defineProperty(globals, name, { value, writable: true, enumerable: false, configurable: true });
}

/** Once the global `Event` is ours, the global `EventTarget` has to dispatch that. */
function makesRealTargets(): boolean {
  try {
    const target = new (globals.EventTarget as typeof EventTarget)();
    if (globals.Event !== Event) return true;
    let seen: unknown;
    target.addEventListener('test', (event) => (seen = event.target));
    target.dispatchEvent(new Event('test'));
    return seen === target;
  } catch {
    return false;
  }
}

/** Installs `Event`, `CustomEvent` and `EventTarget` where they are missing or do not work. Returns the names that it set. */
export function install(options: InstallOptions = {}): string[] {
  requireObject(options, 'options');
  if (!canReachGlobalObject()) {
    throw new TypeError(
      'The polyfill cannot reach the global object: globalThis and its other names are undefined here. ' +
        'Import the classes from event-target-tree instead',
    );
  }
  const { force } = options;
  const installed: string[] = [];

  function provide(name: string, ours: object, works: () => boolean, fitToHost: () => object | undefined): void {
    if (force ? globals[name] === ours : works()) return;
    setGlobal(name, (!force && fitToHost()) || ours);
    installed.push(name);
  }

  provide(
    'Event',
    Event,
    () => makesRealEvents('Event'),
    () => fromCreateEvent('Event'),
  );
  provide(
    'CustomEvent',
    CustomEvent,
    () => makesRealEvents('CustomEvent'),
    () => (globals.Event === Event ? undefined : createCustomEvent()),
  );
  provide('EventTarget', EventTarget, makesRealTargets, () => {
    const prototype = hostPrototype('EventTarget');
    return prototype && besideHostTarget(prototype);
  });
  return installed;
}
