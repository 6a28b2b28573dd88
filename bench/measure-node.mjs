// One contestant of a race in Node: see race.mjs. It warms up, says so, and counts its runs between two messages.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from '../spec/support/bundles.mjs';
import * as adapters from './adapters.mjs';
import { allWorkloads } from './comparisons.mjs';
import { prepareChecked } from './counting.mjs';

const require = createRequire(import.meta.url);
const [workload, subject, checkout] = process.argv.slice(2);
// bench/ is a package of its own, so the built library is loaded by its name as seen from its checkout.
const requireBuilt = createRequire(join(checkout, 'package.json'));

/** Keeps each value on its key, so that the collector has no table of weak entries to go through. */
class PropertyMap {
  key = Symbol();
  get = (object) => object[this.key];
  set = (object, value) => (object[this.key] = value);
}

const subjects = {
  ours: () => adapters.ours(requireBuilt('event-target-tree'), (entry) => requireBuilt(`event-target-tree/${entry}`)),
  'ours-off'() {
    requireBuilt('event-target-tree').setUnforgeableIsTrusted(false);
    return subjects.ours();
  },
  'ours-minified'() {
    const entry = { library: join(checkout, 'dist/esm/index.mjs') };
    const source = bundle("export * from 'library';", { alias: entry, format: 'iife', globalName: 'library' });
    return adapters.ours(new Function(`${source}; return library;`)());
  },
  compat: () => adapters.flat(requireBuilt('event-target-tree/compat')),
  node: () => adapters.node(require('node:events')),
  shim() {
    require('node:events').setMaxListeners(0);
    return adapters.flat(require('event-target-shim'));
  },
  'shim-no-weakmap'() {
    const source = require('node:fs').readFileSync(require.resolve('event-target-shim'), 'utf8');
    const exported = {};
    new Function('exports', 'WeakMap', source)(exported, PropertyMap);
    return adapters.flat(exported);
  },
  'seng-event': () => adapters.seng(require('seng-event')),
  'happy-dom': async () => adapters.dom(new (await import('happy-dom')).Window()),
  linkedom: () => adapters.dom(require('linkedom').parseHTML('<html></html>')),
  jsdom: () => adapters.dom(new (require('jsdom').JSDOM)().window),
  pixi() {
    globalThis.navigator ??= { userAgent: '' };
    require('pixi.js/events');
    return adapters.pixi(require('pixi.js'));
  },
  eventemitter2() {
    const EventEmitter2 = require('eventemitter2');
    EventEmitter2.defaultMaxListeners = 0;
    return adapters.emitter(EventEmitter2);
  },
  eventemitter3: () => adapters.emitter(require('eventemitter3')),
};

const { run, check } = prepareChecked(allWorkloads[workload], await subjects[subject]());

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let batchSize = 1;
function runAtOnce() {
  for (let count = 0; count < batchSize; count++) run();
}

async function runInTurn() {
  for (let count = 0; count < batchSize; count++) await run();
}

const firstResult = run();
await firstResult;

async function runBatch() {
  await (firstResult instanceof Promise ? runInTurn() : runAtOnce());
  // Until the task is over, nothing that has a WeakRef is collected, and no finalizer runs.
  await new Promise(setImmediate);
}

// The warm-up also finds a batch that takes a few milliseconds, so that looking at the clock costs nothing.
for (const end = cpuMilliseconds() + 300; cpuMilliseconds() < end;) {
  const start = cpuMilliseconds();
  await runBatch();
  if (cpuMilliseconds() - start < 2) batchSize *= 2;
}

process.once('message', async (endTime) => {
  const start = cpuMilliseconds();
  let runs = 0;
  for (; Date.now() < endTime; runs += batchSize) await runBatch();
  const nanoseconds = ((cpuMilliseconds() - start) * 1e6) / runs;
  check();
  process.send(nanoseconds, () => process.exit());
});
process.send('ready');
