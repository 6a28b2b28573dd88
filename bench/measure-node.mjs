// Measures one subject on one workload, and prints the median in nanoseconds.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { measure } from 'mitata';
import * as adapters from './adapters.mjs';
import { prepareChecked } from './workloads.mjs';

const require = createRequire(import.meta.url);
const [workload, subject, checkout] = process.argv.slice(2);
// bench/ is a package of its own, so the built library is loaded by its name as seen from its checkout.
const requireBuilt = createRequire(join(checkout, 'package.json'));

const subjects = {
  ours: () => adapters.ours(requireBuilt('event-target-tree'), (entry) => requireBuilt(`event-target-tree/${entry}`)),
  'ours-off'() {
    requireBuilt('event-target-tree').setUnforgeableIsTrusted(false);
    return subjects.ours();
  },
  compat: () => adapters.flat(requireBuilt('event-target-tree/compat')),
  node: () => adapters.flat(globalThis),
  shim: () => adapters.flat(require('event-target-shim')),
  'seng-event': () => adapters.seng(require('seng-event')),
  'happy-dom': async () => adapters.dom(new (await import('happy-dom')).Window()),
  linkedom: () => adapters.dom(require('linkedom').parseHTML('<html></html>')),
  jsdom: () => adapters.dom(new (require('jsdom').JSDOM)().window),
  pixi() {
    globalThis.navigator ??= { userAgent: '' };
    require('pixi.js/events');
    return adapters.pixi(require('pixi.js'));
  },
  eventemitter3: () => adapters.emitter(require('eventemitter3')),
};

const { run, check } = prepareChecked(workload, await subjects[subject]());
// Warm first: mitata decides from its first calls whether to time batches, and a cold call is too slow for that.
for (const end = performance.now() + 150; performance.now() < end;) run();
const { p50 } = await measure(run, { min_cpu_time: 400e6 });
check();
console.log(p50);
process.exit();
