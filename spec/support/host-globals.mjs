// For specs that dress this process up as another host.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const abortControllerPath = createRequire(import.meta.url).resolve('abort-controller');

function evaluate(path, require) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', readFileSync(path, 'utf8'))(module, module.exports, require);
  return module.exports;
}

/** A copy of React Native's classes that no other test has. They extend `shim`, or else a copy of event-target-shim. */
export function loadAbortController(shim = evaluate(createRequire(abortControllerPath).resolve('event-target-shim'))) {
  const { AbortController, AbortSignal } = evaluate(abortControllerPath, () => shim);
  return { AbortController, AbortSignal };
}

/** Classes that keep their state on each signal, as node-abort-controller does. */
export function withOwnState({ hasReasonFromStart }) {
  class AbortSignal extends EventTarget {
    aborted = false;
  }
  class AbortController {
    signal = Object.assign(new AbortSignal(), hasReasonFromStart ? { reason: undefined } : {});
    abort(reason) {
      if (this.signal.aborted) return;
      Object.assign(this.signal, { aborted: true, reason }).dispatchEvent(new Event('abort'));
    }
  }
  return { AbortController, AbortSignal };
}

/**
 * Has the globals put back after each test of the suite. Returns `installOn(globals)`, which sets those globals,
 * deletes the ones that are undefined, and returns what the web polyfill then installs.
 */
export function useWebPolyfill() {
  let saved, install;
  beforeEach(async () => {
    saved = Object.getOwnPropertyDescriptors(globalThis);
    ({ install } = await import('event-target-tree/polyfill/web'));
    // What Node itself lacks is not the subject of any test.
    install();
  });
  afterEach(() => {
    for (const name of Object.getOwnPropertyNames(globalThis)) if (!(name in saved)) delete globalThis[name];
    Object.defineProperties(globalThis, saved);
  });
  return function installOn(globals, options) {
    for (const [name, value] of Object.entries(globals)) {
      if (value === undefined) delete globalThis[name];
      else Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
    }
    return install(options);
  };
}
