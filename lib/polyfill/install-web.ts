import { EventTarget } from '../classes/event-target';
import { targetMethods } from '../classes/mixin/mixin';
import { readGlobal } from '../host/globals';
import { defineHidden, isObject } from '../host/objects';
import { findTargetRecord, initializeTarget } from '../records/target-record';
import { AbortController } from '../web/abort-controller';
import { AbortSignal } from '../web/abort-signal';
import { DOMException } from '../web/dom-exception';
import { exceptionCodes } from '../web/exception-codes';
import { provideException } from './classes/dom-exception';
import { replaceClass } from './classes/replace-class';
import { provideEvents, webEventClasses } from './classes/web-events';
import { provideFetch } from './fetch/wrap-fetch';
import { type InstallOptions, coreClasses, forceGlobals, provideEventClasses } from './install';
import { Installation, listenerMethodsOf, qualifiedNames } from './installation';
import { setGlobal } from './patching';
import { oldInterfaces, provideSignalOption } from './signal-option/find-methods';
import { hostHasController, tryHostController } from './signals/host-controller';
import { completeSignals } from './signals/missing-members';

const webClasses = { DOMException, AbortController, AbortSignal, ...webEventClasses() };

/** Every name that `install` returns on some host. */
function listNames(): string[] {
  const codes = Object.keys(exceptionCodes);
  const names = [
    ...Object.keys({ ...coreClasses, ...webClasses }),
    ...qualifiedNames('DOMException', codes),
    ...qualifiedNames('DOMException.prototype', [...codes, 'code']),
    ...qualifiedNames('AbortSignal', ['abort', 'timeout', 'any']),
    ...qualifiedNames('AbortSignal.prototype', ['reason', 'throwIfAborted', 'onabort']),
    ...qualifiedNames('window', targetMethods),
    'AbortController.prototype.abort',
    'fetch',
    'Request',
  ];
  for (const name of ['EventTarget', 'AbortSignal', ...oldInterfaces]) {
    names.push(...listenerMethodsOf(`${name}.prototype`));
  }
  return names;
}

/**
 * Installs `Event`, `CustomEvent`, `EventTarget` and the classes of `/web` where they are missing, and completes those
 * that the host has in part. Returns the names that it set, such as "DOMException" and "AbortSignal.any". Importing
 * `/polyfill/web` has called it once already, and importing `/polyfill/manual` has not.
 *
 * @example
 * ```ts
 * import { install } from 'event-target-tree/polyfill/manual';
 *
 * install({ except: ['window'] });
 * console.log(new CloseEvent('close', { code: 1000 }).code); // → 1000
 * ```
 */
export function install(options: InstallOptions = {}): string[] {
  const installation = new Installation(options, listNames());
  if (options.force) {
    forceGlobals(installation, { ...coreClasses, ...webClasses });
  } else {
    provideEventClasses(installation);
    provideException(installation);
    provideSignals(installation);
    provideEvents(installation);
  }
  provideFetch(installation);
  provideSignalOption(installation);
  provideWindowMethods(installation);
  return installation.names;
}

function provideSignals(installation: Installation): void {
  if (!hostHasController()) {
    installation.patch(['AbortController'], () => replaceClass('AbortController', AbortController));
    installation.patch(['AbortSignal'], () => replaceClass('AbortSignal', AbortSignal));
    return;
  }

  const sample = tryHostController();
  // Without a sample the controller is a stub, or cannot be constructed yet. Either way it is best left alone.
  if (!sample) return;
  if (!readGlobal('AbortSignal')) {
    installation.patch(['AbortSignal'], () => setGlobal('AbortSignal', sample.signal.constructor));
  }
  completeSignals(installation, sample);
}

/** React Native has a `window` that is no target, and libraries listen on it. */
function provideWindowMethods(installation: Installation): void {
  const window = readGlobal('window');
  if (!isObject(window) || (window as { addEventListener?: unknown }).addEventListener) return;
  if (!Object.isExtensible(window)) return;
  for (const method of targetMethods) {
    if (method in window) continue;
    installation.patch([`window.${method}`], () => {
      if (!findTargetRecord(window)) initializeTarget(window);
      defineHidden(window, method, EventTarget.prototype[method]);
    });
  }
}
