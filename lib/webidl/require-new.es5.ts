// require-new.ts for classes that are compiled to functions.
import { globals } from '../host/globals';
import { calledWithoutNew } from './errors';

/** `instanceof` would not do, since compat's subclasses inherit from the host's prototypes in place of ours. */
export function requireNew(instance: unknown, className: string, method: string): void {
  if (!instance || instance === globals || !(instance as Record<string, unknown>)[method]) calledWithoutNew(className);
}
