// How one subject is measured on one workload in each runtime, each time in a new process. Results are nanoseconds.
// `checkout` is the folder of the build that is measured.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { runOnHermes } from '../spec/support/hermes.mjs';
import { installed } from '../spec/support/install.mjs';
import { read } from '../spec/support/builds.mjs';
import { chromiumPath, serve } from '../spec/support/chromium.mjs';
import { createFolder } from '../spec/support/folders.mjs';
import { output, root } from '../spec/support/process.mjs';
import { bundle } from '../spec/support/bundles.mjs';

const inNode = (binary) => (workload, subject, checkout) =>
  Number(output(binary, ['bench/measure-node.mjs', workload, subject, checkout]));

const imports = `
  import * as adapters from './bench/adapters.mjs';
  import { prepareChecked } from './bench/workloads.mjs';
`;

// Cross-origin isolation makes the page's clock fine enough.
const isolated = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const quietFlags = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Without a driver: an attached debugger makes the browser's own dispatch several times slower. */
async function inChromium(workload, subject, checkout) {
  const script = bundle(
    `${imports}
    import * as library from ${JSON.stringify(join(checkout, 'dist/esm/index.mjs'))};
    import { measure } from './bench/node_modules/mitata/src/lib.mjs';
    (async () => {
      const { run, check } = prepareChecked('${workload}', ${subject === 'ours' ? 'adapters.ours(library)' : 'adapters.dom(window)'});
      const batch = () => { for (let count = 0; count < 1000; count++) run(); };
      const { p50 } = await measure(batch, { min_cpu_time: 400e6, gc: false });
      check();
      return p50 / 1000;
    })().catch(String).then((result) => fetch('/result?' + encodeURIComponent(result)));
  `,
    { format: 'iife', external: ['node:*', 'bun:*'] },
  );
  const { server, url } = await serve({ '/': '<script src="/script.js"></script>', '/script.js': script }, isolated);
  const profile = mkdtempSync(join(tmpdir(), 'bench-'));
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const browser = spawn(chromiumPath(), [...quietFlags, ...asRoot, `--user-data-dir=${profile}`, url], {
    stdio: 'ignore',
    detached: true,
  });
  const result = await new Promise((resolve, reject) => {
    browser.on('exit', () => reject(new Error('Chromium ended early')));
    server.on(
      'request',
      (request) => request.url.startsWith('/result?') && resolve(decodeURIComponent(request.url.split('?')[1])),
    );
  });
  // The whole group: the browser's helpers would go on writing to the profile.
  process.kill(-browser.pid, 'SIGKILL');
  await once(browser, 'exit');
  await rm(profile, { recursive: true, maxRetries: 10 });
  if (!Number(result)) throw new Error(result);
  return Number(result);
}

/** Interpreters cannot run mitata, so they are timed with `Date`. The program leaves its result in `result`. */
function timedByDate(workload, adapted) {
  return bundle(
    `${imports}
    import { median } from './bench/statistics.mjs';
    const { run, check } = prepareChecked('${workload}', ${adapted});
    const samples = [1, 2, 3, 4, 5].map(() => {
      let runs = 0;
      const start = Date.now();
      while (Date.now() - start < 100) for (const end = runs + 100; runs < end; runs++) run();
      return ((Date.now() - start) * 1e6) / runs;
    });
    check();
    globalThis.result = median(samples);
  `,
    { format: 'cjs', target: 'es2019', external: ['event-target-shim', 'event-target-tree'] },
  );
}

/** The ES5 files, since Hermes 0.12 has no classes. */
function es5Program(workload, subject, checkout) {
  const [library, adapted] =
    subject === 'ours'
      ? [readFileSync(join(checkout, 'dist/es5/index.min.js'), 'utf8'), 'adapters.ours(EventTargetTree)']
      : [read('bench/node_modules/event-target-shim/umd.js'), 'adapters.flat(EventTargetShim)'];
  return `${library}\n(function () {\n${ts.transpile(timedByDate(workload, adapted), { target: ts.ScriptTarget.ES5 })}})();`;
}

const inHermes = (...what) => Number(runOnHermes(`${es5Program(...what)}\nprint(result);`));

const metroBundles = new Map();

/** Compat as React Native runs it, beside the version of the shim that React Native ships. */
async function throughMetro(workload, subject, checkout) {
  const { buildWithMetro } = await import('../spec/toolchains/metro.mjs');
  const name = subject === 'ours' ? 'event-target-tree/compat' : 'event-target-shim';
  const key = [workload, subject, checkout].join();
  if (!metroBundles.has(key)) {
    const app = createFolder({
      'package.json': {},
      'index.js': timedByDate(workload, `adapters.version5(require('${name}'))`),
    });
    cpSync(join(root, 'bench/node_modules/event-target-shim-5'), join(app, 'node_modules/event-target-shim'), {
      recursive: true,
    });
    for (const path of ['package.json', 'dist']) {
      cpSync(join(checkout, path), join(app, 'node_modules/event-target-tree', path), { recursive: true });
    }
    metroBundles.set(key, await buildWithMetro(app, 'index.js'));
  }
  return Number(runOnHermes(`${metroBundles.get(key)}\nprint(result);`));
}

function inQuickJs(...what) {
  const script = join(createFolder({ 'script.js': `${es5Program(...what)}\nresult;` }), 'script.js');
  const run = `require(${JSON.stringify(installed('quickjs-emscripten'))}).getQuickJS()
    .then((engine) => console.log(engine.evalCode(require('node:fs').readFileSync(process.argv[1], 'utf8'))));`;
  return Number(output(process.execPath, ['-e', run, script]));
}

export const inThisNode = inNode(process.execPath);

const flat = ['one', 'ten', 'reused', 'churn'];
const trees = ['depth10', 'depth32', 'shadow'];

/** Each compares ours with one peer, on the workloads that the peer can do. */
export const otherRuntimes = [
  {
    name: 'Node 24',
    peer: 'node',
    peerName: "Node's own",
    shared: flat,
    alone: trees,
    measure: inNode(installed('node24/bin/node')),
  },
  {
    name: 'Chromium',
    peer: 'native',
    peerName: 'elements',
    shared: [...flat, ...trees],
    alone: [],
    measure: inChromium,
  },
  { name: 'Hermes', peer: 'shim', peerName: 'event-target-shim', shared: flat, alone: trees, measure: inHermes },
  {
    name: 'Metro',
    title: 'Compat through Metro on Hermes',
    peer: 'shim',
    peerName: 'event-target-shim 5',
    shared: [...flat, 'handler'],
    alone: [],
    measure: throughMetro,
  },
  { name: 'QuickJS', peer: 'shim', peerName: 'event-target-shim', shared: flat, alone: [], measure: inQuickJs },
];
