// Weak references, where the engine has them.

export interface Ref<T> {
  deref(): T | undefined;
}

interface Registry<Held> {
  register(watched: object, held: Held): void;
}

declare const WeakRef: (new <T>(value: T) => Ref<T>) | undefined;
declare const FinalizationRegistry: (new <Held>(cleanUp: (held: Held) => void) => Registry<Held>) | undefined;

export function hasWeakRef(): boolean {
  return typeof WeakRef === 'function';
}

/** Without `WeakRef` the reference is a strong one. */
export function weakly<T extends object>(value: T): Ref<T> {
  return typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };
}

export function createRegistry<Held>(cleanUp: (held: Held) => void): Registry<Held> | undefined {
  return typeof FinalizationRegistry === 'function' ? new FinalizationRegistry(cleanUp) : undefined;
}
