import { mixinEventTarget, targetMethods } from '../classes/mixin';
import { globals } from '../host/globals';
import { isObject } from '../host/objects';
import { AbortController } from '../web/abort-controller';
import { AbortSignal } from '../web/abort-signal';
import { DOMException } from '../web/dom-exception';
import { CloseEvent, ErrorEvent, MessageEvent, ProgressEvent } from '../web/events';
import { makeFetchAbortable } from './abortable-fetch';
import { hostHasController, tryHostController } from './host-controller';
import { completeSignals } from './host-signals';
import { type InstallOptions, forceGlobals, install as installEventClasses } from './install';
import { setGlobal, withPrefix } from './patching';
import { provideEvents } from './provide-events';
import { provideException } from './provide-exception';
import { replaceClass } from './replace-class';
import { provideSignalOption } from './signal-option';

const webClasses = { DOMException, AbortController, AbortSignal, ErrorEvent, MessageEvent, CloseEvent, ProgressEvent };

/**
 * Installs `Event`, `CustomEvent`, `EventTarget` and the classes of `/web` where they are missing, and completes those
 * that the host has in part. Returns the names that it set, such as "DOMException" and "AbortSignal.any". Importing the
 * entry has called it once already.
 *
 * @example
 * ```ts
 * import { install } from 'event-target-tree/polyfill/web';
 *
 * // The import has left nothing to do.
 * console.log(install().length); // → 0
 * ```
 */
export function install(options: InstallOptions = {}): string[] {
  const names = installEventClasses(options);
  if (options.force) names.push(...forceGlobals(webClasses));
  else names.push(...provideException(), ...provideSignals(), ...provideEvents());

  const hasSuppliedController = names.indexOf('AbortController') >= 0;
  if (hasSuppliedController) names.push(...makeFetchAbortable());
  return [...names, ...provideSignalOption(), ...provideWindowMethods()];
}

function provideSignals(): string[] {
  if (!hostHasController()) {
    replaceClass('AbortController', AbortController);
    replaceClass('AbortSignal', AbortSignal);
    return ['AbortController', 'AbortSignal'];
  }

  const sample = tryHostController();
  // Without a sample the controller is a stub, or cannot be constructed yet. Either way it is best left alone.
  if (!sample) return [];
  const added = completeSignals(sample);
  if (globals.AbortSignal) return added;
  setGlobal('AbortSignal', sample.signal.constructor);
  return ['AbortSignal', ...added];
}

/** React Native has a `window` that is no target, and libraries listen on it. */
function provideWindowMethods(): string[] {
  const { window } = globals;
  if (!isObject(window) || (window as { addEventListener?: unknown }).addEventListener) return [];
  if (!Object.isExtensible(window)) return [];
  const missing = targetMethods.filter((method) => !(method in window));
  mixinEventTarget(window);
  return withPrefix('window.', missing);
}
