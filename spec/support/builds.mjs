import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildUnderTest, entries as entryFiles } from './runner/builds.cjs';
import { bundle } from './bundles.mjs';
import { requireFreshBuild } from './freshness.mjs';
import { root } from './process.mjs';

export function read(path) {
  if (path.startsWith('dist/')) requireFreshBuild();
  return readFileSync(join(root, path), 'utf8');
}

/** The sources of some ES5 entries, with `suffix` '' or '.min'. */
export const es5Files = (suffix, entries = ['index', 'compat', 'polyfill']) =>
  entries.map((entry) => read(`dist/es5/${entry}${suffix}.js`));

export const allEs5Entries = ['index', 'compat', 'polyfill', 'polyfill-web', 'all'];

const scriptGlobals = {
  '/compat': 'EventTargetShim',
  '/polyfill': 'EventTargetTreePolyfill',
  '/polyfill/web': 'EventTargetTreeWebPolyfill',
  '/polyfill/manual': 'EventTargetTreeWebPolyfill',
};

function script(entries, options, global = 'globalThis') {
  const lines = entries.map((entry) => {
    const exported = `require('event-target-tree${entry}')${entry === '/compat' ? '.default' : ''}`;
    return scriptGlobals[entry]
      ? `${global}.${scriptGlobals[entry]} = ${exported};`
      : `${global}.EventTargetTree = { ...${global}.EventTargetTree, ...${exported} };`;
  });
  return bundle(lines.join('\n'), { format: 'iife', target: 'es2019', ...options });
}

/** The modern build of some entries as one minified script, which defines the globals that the ES5 files do. */
export const modernScript = (...entries) => script(entries);

/** The same as a bundler makes it for Chromium 64, which lacks `globalThis` and some of the syntax of ES2019. */
export const modernScriptForChromium64 = (...entries) => script(entries, { target: 'chrome64' }, 'self');

/** The same of the build under test, for a behavioural spec that needs a realm of its own. */
export function scriptUnderTest(...entries) {
  const files = entries.map((entry) => entryFiles[`event-target-tree${entry}`].file);
  if (buildUnderTest.startsWith('es5')) return [...new Set(files)].map((file) => readFileSync(file, 'utf8')).join('\n');
  const alias = Object.fromEntries(entries.map((entry, index) => [`event-target-tree${entry}`, files[index]]));
  // Lowered private fields would not be what ships.
  return script(entries, { alias, target: 'es2022' });
}
