// Weak references, where the engine has them.
import { attempt, works } from './attempt';

export interface Ref<T> {
  deref(): T | undefined;
}

interface Registry<Held> {
  register(watched: object, held: Held, token?: object): void;
  unregister(token: object): void;
}

declare const WeakRef: (new <T>(value: T) => Ref<T>) | undefined;
declare const FinalizationRegistry: new <Held>(cleanUp: (held: Held) => void) => Registry<Held>;

const didWeakRefWork = /* @__PURE__ */ works(() => new WeakRef!({}).deref());

export function hasWeakRef(): boolean {
  // A program that hardens its realm may delete the class after the library has loaded.
  return didWeakRefWork && typeof WeakRef === 'function';
}

/** Without `WeakRef` the reference is a strong one. */
export function weakly<T extends object>(value: T): Ref<T> {
  return hasWeakRef() ? new WeakRef!(value) : { deref: () => value };
}

/** Undefined on an engine that has no `FinalizationRegistry`. */
export function createRegistry<Held>(cleanUp: (held: Held) => void): Registry<Held> | undefined {
  return attempt(() => {
    const registry = new FinalizationRegistry(cleanUp);
    const sample = {};
    registry.register(sample, undefined as Held, sample);
    registry.unregister(sample);
    return registry;
  });
}
