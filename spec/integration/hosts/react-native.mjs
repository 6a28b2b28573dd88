// Builds react-native/app.js with React Native's Babel preset and its own set-up files, and runs it on Hermes.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { runOnHermes } from '../../support/hermes.mjs';
import { installPackages } from '../../support/install.mjs';
import { root } from '../../support/process.mjs';

for (const folder of ['engines', 'hosts', 'toolchains']) installPackages(`spec/integration/${folder}`);

const tools = join(root, 'spec/integration/toolchains');
const babel = createRequire(join(tools, 'package.json'))('@babel/core');

/** The libraries are the same for each version of React Native. */
const compiled = new Map();

function compile(filename) {
  // React Native mixes `import` with `module.exports`, which needs Babel's modules. The libraries get esbuild's.
  const disableImportExportTransform = !/node_modules.react-native/.test(filename);
  const presets = [['@react-native/babel-preset', { enableBabelRuntime: false, disableImportExportTransform }]];
  const options = { filename, presets, cwd: tools, envName: 'production', babelrc: false, configFile: false };
  if (!compiled.has(filename)) {
    compiled.set(filename, babel.transformSync(readFileSync(filename, 'utf8'), options).code);
  }
  return compiled.get(filename);
}

const withBabel = {
  name: 'babel',
  setup: (bundler) => bundler.onLoad({ filter: /\.[cm]?js$/ }, ({ path }) => ({ contents: compile(path) })),
};

/** `name` is that of a React Native in package.json. */
export async function buildApp(name) {
  requireFreshBuild();
  const { outputFiles } = await build({
    absWorkingDir: join(root, 'spec/integration/hosts'),
    entryPoints: ['react-native/app.js'],
    alias: {
      'react-native': `./node_modules/${name}`,
      'event-target-tree/polyfill/web': join(root, 'dist/native/polyfill-web.js'),
      'event-target-tree/polyfill/manual': join(root, 'dist/native/polyfill-manual.js'),
    },
    // The classes of nodes bring the renderer with them. They are loaded on first use, and nothing here may use them.
    external: ['../webapis/dom/nodes/*'],
    conditions: ['react-native'],
    mainFields: ['react-native', 'browser', 'main'],
    resolveExtensions: ['.android.js', '.js'],
    define: { __DEV__: 'false', global: 'globalThis' },
    // Hermes has no block scopes, and Babel has taken them out of all but esbuild's own code.
    supported: { 'const-and-let': false },
    plugins: [withBabel],
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Returns what the app's uses gave. `setUpPolyfill` runs in the app, and gets the entries `{ web(), manual }`. */
export function runApp(app, setUpPolyfill) {
  // Hermes has WeakRef only with its own queue of microtasks.
  const printed = runOnHermes(`var setUpPolyfill = ${setUpPolyfill};\n${app}`, ['-Xmicrotask-queue']);
  const report = /^REPORT(.*)END$/.exec(printed);
  if (!report) throw new Error(`The app printed something else than its report:\n${printed.slice(0, 2000)}`);
  return JSON.parse(report[1]);
}
