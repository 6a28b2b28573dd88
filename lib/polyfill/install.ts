import { CustomEvent } from '../core/custom-event';
import { Event } from '../core/event';
import { EventTarget } from '../core/event-target';
import { requireObject } from '../core/webidl';
import { globals } from '../host/builtins';
import { hostPrototype } from '../host/prototypes';
import { createCustomEvent, fromCreateEvent, isConstructible } from './host-events';
import { besideHostTarget } from './host-target';

export interface InstallOptions {
  /** Installs the library's own three classes, even over working ones. The host's targets refuse their events. */
  force?: boolean | undefined;
}

/** Installs `Event`, `CustomEvent` and `EventTarget` where they cannot be constructed. Returns the names that it set. */
export function install(options: InstallOptions = {}): string[] {
  requireObject(options, 'options');
  const { force } = options;
  const installed: string[] = [];

  function provide(name: string, ours: object, fitToHost: () => object | undefined): void {
    if (force ? globals[name] === ours : isConstructible(name)) return;
    const value = (!force && fitToHost()) || ours;
    // A global that was declared with `var` cannot be redefined, only assigned.
    const existing = Object.getOwnPropertyDescriptor(globals, name);
    if (existing && !existing.configurable) globals[name] = value;
    else Object.defineProperty(globals, name, { value, writable: true, enumerable: false, configurable: true });
    installed.push(name);
  }

  provide('Event', Event, () => fromCreateEvent('Event'));
  provide('CustomEvent', CustomEvent, () => (globals.Event === Event ? undefined : createCustomEvent()));
  provide('EventTarget', EventTarget, () => {
    const prototype = hostPrototype('EventTarget');
    return prototype && besideHostTarget(prototype);
  });
  return installed;
}
