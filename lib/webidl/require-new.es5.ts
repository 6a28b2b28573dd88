// require-new.ts for classes that are compiled to functions.
import { globals } from '../host/globals';
import { calledWithoutNew } from './errors';

/** `instanceof` would not do, since compat's subclasses inherit from the host's prototypes in place of ours. */
export function requireNew(instance: unknown, className: string, method: string): void {
  // This may be `window.EventTarget()`, which the standard refuses, or `EventTarget.call(window)`.
  if (instance === globals && className === 'EventTarget') {
    throw new TypeError(
      'EventTarget cannot be called on the global object, and must be called with new. ' +
        'To make the global object a target, pass it to mixinEventTarget',
    );
  }
  if (!instance || instance === globals || !(instance as Record<string, unknown>)[method]) calledWithoutNew(className);
}
