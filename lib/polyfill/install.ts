import { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event';
import { EventTarget } from '../classes/event-target';
import { createCustomEvent, fromCreateEvent, makesRealEvents } from '../factories/host-constructors';
import { canReachGlobalObject, globals } from '../host/globals';
import { hostPrototype } from '../host/prototypes';
import { requireObject } from '../webidl/conversions';
import { createTargetConstructor } from './host-target';
import { attempt, setGlobal } from './patching';

/** The options of a polyfill's `install`. */
export interface InstallOptions {
  /** Installs the library's own classes, even over working ones. The host's targets refuse their events. */
  force?: boolean | undefined;
}

/**
 * Installs `Event`, `CustomEvent` and `EventTarget` where they are missing or do not work, and returns the names that
 * it set. Importing the entry has called it once already.
 *
 * @example
 * ```ts
 * import { install } from 'event-target-tree/polyfill';
 *
 * console.log(install({ force: true }).join()); // → Event,CustomEvent,EventTarget
 * ```
 */
export function install(options: InstallOptions = {}): string[] {
  requireObject(options, 'options');
  if (!canReachGlobalObject()) {
    throw new TypeError(
      'The polyfill cannot reach the global object: globalThis and its other names are undefined here. ' +
        'Import the classes from event-target-tree instead',
    );
  }
  if (options.force) return forceGlobals({ Event, CustomEvent, EventTarget });

  // The order matters: each class is chosen to fit the global Event as it is by then.
  const installed: string[] = [];
  function provide(name: string, Class: object): void {
    setGlobal(name, Class);
    installed.push(name);
  }
  if (!makesRealEvents('Event')) provide('Event', fromCreateEvent('Event') || Event);
  if (!makesRealEvents('CustomEvent')) {
    provide('CustomEvent', globals.Event === Event ? CustomEvent : createCustomEvent());
  }
  if (!makesRealTargets()) {
    const prototype = hostPrototype('EventTarget');
    provide('EventTarget', prototype ? createTargetConstructor(prototype) : EventTarget);
  }
  return installed;
}

/**
 * Makes each of `classes` the global of its name, and returns the names that this changed.
 * @internal
 */
export function forceGlobals(classes: Record<string, object>): string[] {
  const different = Object.keys(classes).filter((name) => globals[name] !== classes[name]);
  for (const name of different) setGlobal(name, classes[name]);
  return different;
}

/** Whether the global `EventTarget` can be constructed, and dispatches the global `Event`. */
function makesRealTargets(): boolean {
  const target = attempt(() => new (globals.EventTarget as typeof EventTarget)());
  if (!target) return false;
  return globals.Event !== Event || attempt(() => dispatchesOurEvents(target)) === true;
}

function dispatchesOurEvents(target: EventTarget): boolean {
  let hasSetTarget = false;
  target.addEventListener('test', (event) => {
    hasSetTarget = event.target === target;
  });
  target.dispatchEvent(new Event('test'));
  return hasSetTarget;
}
