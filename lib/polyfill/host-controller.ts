// Finding out what the global AbortController is: a real one, another polyfill's, or a test's stub.
import { globals } from '../host/globals';
import { hasOwn, isObject } from '../host/objects';
import { hostPrototype } from '../host/prototypes';
import type { AbortController } from '../web/abort-controller';
import { attempt } from './patching';

function tryToConstruct(): AbortController | undefined {
  return attempt(() => new (globals.AbortController as typeof AbortController)());
}

/** workerd has the class, but older versions refuse to construct it outside a request's handler. */
export function hostHasController(): boolean {
  const controller = tryToConstruct();
  if (controller) return isObject(controller.signal);
  const prototype = hostPrototype('AbortController');
  return typeof globals.AbortController === 'function' && isObject(prototype) && 'abort' in prototype;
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
