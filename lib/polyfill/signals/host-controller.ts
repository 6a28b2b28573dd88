// Finding out what the global AbortController is: a real one, another polyfill's, or a test's stub.
import { attempt } from '../../host/attempt';
import { globals, readGlobal } from '../../host/globals';
import { hasOwn, isObject } from '../../host/objects';
import { hostPrototype } from '../../host/prototypes';
import type { AbortController } from '../../web/abort-controller';
import type { AbortSignal } from '../../web/abort-signal';

function tryToConstruct(): AbortController | undefined {
  return attempt(() => new (globals.AbortController as typeof AbortController)());
}

/** workerd has the class, but older versions refuse to construct it outside a request's handler. */
export function hostHasController(): boolean {
  const controller = tryToConstruct();
  if (controller) return isObject(controller.signal);
  const prototype = hostPrototype('AbortController');
  return typeof readGlobal('AbortController') === 'function' && isObject(prototype) && 'abort' in prototype;
}

/** A new controller to experiment on. Undefined if none can be made here, or if the class is only a stub. */
export function tryHostController(): AbortController | undefined {
  const controller = tryToConstruct();
  return controller && attempt(() => hasSignalClass(controller.signal)) ? controller : undefined;
}

/** A stub's signal may be a plain object or a plain EventTarget, whose prototype is shared with much else. */
function hasSignalClass(signal: object): boolean {
  const prototype = Object.getPrototypeOf(signal) as { toString(): string };
  if (!hasOwn(prototype, 'constructor') || prototype.constructor.prototype !== prototype) return false;
  return (
    hasOwn(prototype, 'aborted') ||
    prototype.constructor.name === 'AbortSignal' ||
    prototype.toString() === '[object AbortSignal]'
  );
}

/**
 * Whether a script made the signal, as abort-controller does React Native's, so that no native code knows its class.
 * Such a signal dispatches a plain object, which no platform's does. The source of its methods would not tell: Node and
 * jsdom are written in JavaScript too, and have listeners that pass through no method.
 */
export function isMadeByScript(signal: AbortSignal): boolean {
  let wasCalled = false;
  function listener(): void {
    wasCalled = true;
  }
  attempt(() => {
    signal.addEventListener('test', listener);
    signal.dispatchEvent({ type: 'test' } as never);
  });
  return wasCalled;
}
