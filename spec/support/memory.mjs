import { setTimeout } from 'node:timers/promises';

const registry = new FinalizationRegistry((sample) => (sample.isFinalized = true));

/** Drops an object, and returns a record of whether its finalizer has run. */
function dropSample() {
  const sample = { isFinalized: false };
  registry.register({}, sample);
  return sample;
}

/**
 * Collects garbage, and waits for its finalizers. V8 serves one registry in each turn of the event loop, in the order
 * that they came due. So once a round's sample is finalized, so is all that the rounds before it collected.
 */
export async function collect() {
  // A `WeakRef` keeps its object alive until the current task is over.
  await setTimeout();
  for (let round = 0; round < 3; round++) {
    const sample = dropSample();
    globalThis.gc();
    for (let turn = 0; !sample.isFinalized; turn++) {
      if (turn === 1000) {
        throw new Error('V8 has stopped running finalizers. spec/support/realms.mjs says how that happens.');
      }
      await setTimeout();
    }
  }
}

/** `make` returns objects that nothing should hold any more. Gives the indexes of those that stay. */
export async function survivors(make) {
  const references = make().map((object) => new WeakRef(object));
  await collect();
  return references.flatMap((reference, index) => (reference.deref() ? [index] : []));
}

export const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
