// How the contestants of one workload are measured in each runtime. A contestant is `{ workload, subject, checkout }`,
// where `checkout` is the folder of the build that is measured. Results are nanoseconds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { runOnHermes } from '../spec/support/hermes.mjs';
import { installed, nodePath } from '../spec/support/install.mjs';
import { read } from '../spec/support/builds.mjs';
import { chromiumPath, serve } from '../spec/support/chromium.mjs';
import { createFolder } from '../spec/support/folders.mjs';
import { output, root } from '../spec/support/process.mjs';
import { bundle } from '../spec/support/bundles.mjs';
import { comparisons } from './comparisons.mjs';
import { race } from './race.mjs';

/** A script that adds one contestant to the global `contestants`. `adapted` is the expression for its subject. */
const entryScript = (workload, adapted, imports = '') =>
  bundle(
    `${imports}
    import * as adapters from './bench/adapters.mjs';
    import { prepareChecked } from './bench/counting.mjs';
    import { workloads } from './bench/workloads.mjs';
    globalThis.contestants = [...(globalThis.contestants || []), prepareChecked(workloads.${workload}, ${adapted})];`,
    { format: 'cjs', target: 'es2019', external: ['event-target-shim', 'event-target-tree'] },
  );

const inOwnScope = (script) => `(function () {\n${script}\n})();\n`;
const toEs5 = (script) => inOwnScope(ts.transpile(script, { target: ts.ScriptTarget.ES5 }));

/** Times the contestants, and leaves the times in the global `result`, as JSON. */
const timingScript = () =>
  toEs5(
    bundle(`import { timeInTurns } from './bench/turns.mjs';
      globalThis.result = JSON.stringify(timeInTurns(contestants));`),
  );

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
async function inChromium(contestants) {
  const entries = contestants.map(({ workload, subject, checkout }) => {
    const imports = `import * as library from ${JSON.stringify(join(checkout, 'dist/esm/index.mjs'))};`;
    return entryScript(workload, subject === 'ours' ? 'adapters.ours(library)' : 'adapters.dom(window)', imports);
  });
  const script = `try { ${entries.map(inOwnScope).join('')}${timingScript()} } catch (error) { result = error; }
    fetch('/result?' + encodeURIComponent(result));`;
  const { server, url } = await serve({ '/': '<script src="/script.js"></script>', '/script.js': script });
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
  if (!result.startsWith('[')) throw new Error(result);
  return JSON.parse(result);
}

/** The ES5 files, since Hermes 0.12 has no classes. */
function es5Program(contestants) {
  const entries = contestants.map(({ workload, subject, checkout }) =>
    subject === 'ours'
      ? readFileSync(join(checkout, 'dist/es5/index.min.js'), 'utf8') +
        toEs5(entryScript(workload, 'adapters.ours(EventTargetTree)'))
      : read('bench/node_modules/event-target-shim/umd.js') +
        toEs5(entryScript(workload, 'adapters.flat(EventTargetShim)')),
  );
  return [...entries, timingScript()].join('\n');
}

const inHermes = (contestants) => JSON.parse(runOnHermes(`${es5Program(contestants)}\nprint(result);`));

const metroBundles = new Map();

async function bundleWithMetro({ workload, subject, checkout }) {
  const { buildWithMetro } = await import('../spec/integration/toolchains/metro.mjs');
  const name = subject === 'ours' ? 'event-target-tree/compat' : 'event-target-shim';
  const key = [workload, subject, checkout].join();
  if (!metroBundles.has(key)) {
    const app = createFolder({
      'package.json': {},
      'index.js': entryScript(workload, `adapters.version5(require('${name}'))`),
    });
    cpSync(join(root, 'bench/node_modules/event-target-shim-5'), join(app, 'node_modules/event-target-shim'), {
      recursive: true,
    });
    for (const path of ['package.json', 'dist']) {
      cpSync(join(checkout, path), join(app, 'node_modules/event-target-tree', path), { recursive: true });
    }
    metroBundles.set(key, await buildWithMetro(app, 'index.js'));
  }
  return metroBundles.get(key);
}

/** Compat as React Native runs it, beside the version of the shim that React Native ships. */
async function throughMetro(contestants) {
  const bundles = [];
  for (const contestant of contestants) bundles.push(await bundleWithMetro(contestant));
  return JSON.parse(runOnHermes(`${bundles.join('\n')}\n${timingScript()}\nprint(result);`));
}

function inQuickJs(contestants) {
  const script = join(createFolder({ 'script.js': `${es5Program(contestants)}\nresult;` }), 'script.js');
  const run = `require(${JSON.stringify(installed('quickjs-emscripten'))}).getQuickJS()
    .then((engine) => console.log(engine.evalCode(require('node:fs').readFileSync(process.argv[1], 'utf8'))));`;
  return JSON.parse(output(process.execPath, ['-e', run, script]));
}

export const thisNode = {
  name: 'Node',
  workloads: Object.keys(comparisons),
  measure: (contestants) => race(process.execPath, contestants),
};

const flat = ['custom', 'one', 'ten', 'reused', 'churn'];

/** Each compares ours with one peer. */
export const otherRuntimes = [
  {
    name: 'Node 24',
    peer: 'node',
    workloads: ['custom', 'reused', 'churn'],
    measure: (contestants) => race(nodePath(24), contestants),
  },
  { name: 'Chromium', peer: 'native', workloads: ['custom', 'depth10', 'shadow'], measure: inChromium },
  { name: 'Hermes', peer: 'shim', workloads: flat, measure: inHermes },
  {
    name: 'Metro',
    title: 'Compat through Metro, on Hermes',
    peer: 'shim5',
    workloads: ['one', 'ten', 'reused', 'handler', 'churn'],
    measure: throughMetro,
  },
  { name: 'QuickJS', peer: 'shim', workloads: ['custom', 'reused', 'churn'], measure: inQuickJs },
];
