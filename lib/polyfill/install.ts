import { CustomEvent } from '../classes/custom-event';
import { Event } from '../classes/event';
import { EventTarget } from '../classes/event-target';
import { targetMethods } from '../classes/mixin/mixin';
import { createCustomEvent, fromCreateEvent, makesRealEvents } from '../factories/host-constructors';
import { attempt } from '../host/attempt';
import { globals, readGlobal } from '../host/globals';
import { hostPrototype } from '../host/prototypes';
import { createTargetConstructor } from './classes/event-target';
import { Installation } from './installation';
import { setGlobal } from './patching';

/** @internal */
export const coreClasses = { Event, CustomEvent, EventTarget };

/** The options of a polyfill's `install`. */
export interface InstallOptions {
  /** Installs the library's own classes, even over working ones. The host's targets refuse their events. */
  force?: boolean | undefined;
  /**
   * The names to leave alone. Each is a name that `install` can return, or the part of such a name before a dot, such
   * as "window".
   */
  except?: readonly string[] | undefined;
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
  const installation = new Installation(options, Object.keys(coreClasses));
  if (options.force) forceGlobals(installation, coreClasses);
  else provideEventClasses(installation);
  return installation.names;
}

/**
 * The order matters: each class is chosen to fit the global Event as it is by then.
 * @internal
 */
export function provideEventClasses(installation: Installation): void {
  function provide(name: string, createClass: () => object): void {
    installation.patch([name], () => setGlobal(name, createClass()));
  }
  if (!makesRealEvents('Event')) provide('Event', () => fromCreateEvent('Event') || Event);
  if (!makesRealEvents('CustomEvent')) {
    provide('CustomEvent', () => (readGlobal('Event') === Event ? CustomEvent : createCustomEvent()));
  }
  if (!makesRealTargets()) {
    const prototype = hostPrototype('EventTarget');
    const mayWrap = targetMethods.every((method) => installation.allows(`EventTarget.prototype.${method}`));
    provide('EventTarget', () => (prototype ? createTargetConstructor(prototype, mayWrap) : EventTarget));
  }
}

/**
 * Makes each of `classes` the global of its name.
 * @internal
 */
export function forceGlobals(installation: Installation, classes: Record<string, object>): void {
  for (const name of Object.keys(classes)) {
    if (readGlobal(name) !== classes[name]) installation.patch([name], () => setGlobal(name, classes[name]));
  }
}

/** Whether the global `EventTarget` can be constructed, and dispatches the global `Event`. */
function makesRealTargets(): boolean {
  const target = attempt(() => new (globals.EventTarget as typeof EventTarget)());
  if (!target) return false;
  const seen = attempt(() => targetsSeenByListener(target));
  if (readGlobal('Event') === Event) return seen?.[0] === target;
  // A target that throws may have an Event of its own that it takes. That of a Firefox content script takes the event,
  // and calls nobody.
  return !seen || seen.length > 0;
}

/** Dispatches a global `Event`, and returns its `target` at each call of a listener. */
function targetsSeenByListener(target: EventTarget): unknown[] {
  const seen: unknown[] = [];
  // workerd logs a warning if a listener returns a value.
  target.addEventListener('test', (event) => void seen.push(event.target));
  target.dispatchEvent(new (globals.Event as typeof Event)('test'));
  return seen;
}
