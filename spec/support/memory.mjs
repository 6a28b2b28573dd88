import { setTimeout } from 'node:timers/promises';

/** Collects garbage, and lets finalizers run. */
export async function collect() {
  for (let round = 0; round < 3; round++) {
    await setTimeout();
    globalThis.gc();
  }
}

/** `make` returns objects that nothing should hold any more. Gives the indexes of those that stay. */
export async function survivors(make) {
  const references = make().map((object) => new WeakRef(object));
  await collect();
  return references.flatMap((reference, index) => (reference.deref() ? [index] : []));
}

export const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
