import { Event } from '../classes/event';
import { mixinEventTarget, targetMethods } from '../classes/mixin';
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { extendInstanceof, hostPrototype } from '../host/prototypes';
import { AbortController, AbortSignal } from '../web/abort';
import { DOMException, codeOf, defineCodes } from '../web/dom-exception';
import * as events from '../web/events';
import { completeSignals } from './host-signals';
import { type InstallOptions, install as installClasses, setGlobal } from './install';

type Probed = new (first?: string, second?: unknown) => Record<string, unknown>;

/** Tests a global class by using it. */
function works(name: string, probe: (Class: Probed) => unknown): boolean {
  try {
    return !!probe(globals[name] as Probed);
  } catch {
    return false;
  }
}

/** Replaces a global. What the host makes of the old class stays an instance of the new one. */
function replace(name: string, Class: object): string {
  const prototype = hostPrototype(name);
  if (prototype) extendInstanceof(Class, prototype);
  setGlobal(name, Class);
  return name;
}

function provideException(): string[] {
  if (!works('DOMException', (Class) => new Class('test', 'AbortError').name === 'AbortError')) {
    return [replace('DOMException', DOMException)];
  }
  const Host = globals.DOMException!;
  const added = defineCodes(Host).map((name) => `DOMException.${name}`);
  added.push(...defineCodes(Host.prototype).map((name) => `DOMException.prototype.${name}`));
  if (works('DOMException', (Class) => 'code' in new Class('test', 'AbortError'))) return added;
  Object.defineProperty(Host.prototype, 'code', {
    get(): number {
      return codeOf(this.name);
    },
    enumerable: true,
    configurable: true,
  });
  return added.concat('DOMException.prototype.code');
}

function provideSignals(): string[] {
  if (!works('AbortController', (Class) => new Class().signal)) {
    return [replace('AbortController', AbortController), replace('AbortSignal', AbortSignal)];
  }
  const Host = globals.AbortController as typeof AbortController;
  const added = completeSignals(Host);
  return globals.AbortSignal ? added : [replace('AbortSignal', new Host().signal.constructor), ...added];
}

const eventClasses = [
  ['ErrorEvent', events.ErrorEvent, events.defineErrorEvent],
  ['MessageEvent', events.MessageEvent, events.defineMessageEvent],
  ['CloseEvent', events.CloseEvent, events.defineCloseEvent],
  ['ProgressEvent', events.ProgressEvent, events.defineProgressEvent],
] as const;

/** The host's targets accept only subclasses of the host's Event. */
function provideEvents(): string[] {
  return eventClasses
    .filter(([name]) => !works(name, (Class) => new Class('test', {}).type === 'test'))
    .map(([name, ours, define]) => replace(name, globals.Event === Event ? ours : define(globals.Event as object)));
}

function forceAll(): string[] {
  const all: (readonly [string, object, ...unknown[]])[] = [
    ['DOMException', DOMException],
    ['AbortController', AbortController],
    ['AbortSignal', AbortSignal],
    ...eventClasses,
  ];
  const different = all.filter(([name, Class]) => globals[name] !== Class);
  for (const [name, Class] of different) setGlobal(name, Class);
  return different.map(([name]) => name);
}

/** React Native has a `window`, and libraries listen on it. */
function provideWindow(): string[] {
  const { window } = globals;
  if (!isObject(window) || (window as { addEventListener?: unknown }).addEventListener) return [];
  const missing = targetMethods.filter((method) => !(method in window));
  mixinEventTarget(window);
  return missing.map((method) => `window.${method}`);
}

/**
 * Installs the three classes and those of `/web` where they are missing, and completes those that the host has in part.
 * Returns the names that it set, such as "DOMException" and "AbortSignal.any".
 */
export function install(options: InstallOptions = {}): string[] {
  const classes = installClasses(options);
  const web = options.force ? forceAll() : [...provideException(), ...provideSignals(), ...provideEvents()];
  return [...classes, ...web, ...provideWindow()];
}
