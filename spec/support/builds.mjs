import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundles.mjs';
import { root } from './process.mjs';

export const read = (path) => readFileSync(join(root, path), 'utf8');

/** The sources of some ES5 entries, with `suffix` '' or '.min'. */
export const es5Files = (suffix, entries = ['index', 'compat', 'polyfill']) =>
  entries.map((entry) => read(`dist/es5/${entry}${suffix}.js`));

export const allEs5Entries = ['index', 'compat', 'polyfill', 'polyfill-web', 'all'];

const scriptGlobals = {
  '/compat': 'EventTargetShim',
  '/polyfill': 'EventTargetTreePolyfill',
  '/polyfill/web': 'EventTargetTreeWebPolyfill',
};

/** The modern build of some entries as one minified script, which defines the globals that the ES5 files do. */
export function modernScript(...entries) {
  const lines = entries.map((entry) => {
    const exported = `require('event-target-tree${entry}')`;
    return scriptGlobals[entry]
      ? `globalThis.${scriptGlobals[entry]} = ${exported};`
      : `globalThis.EventTargetTree = { ...globalThis.EventTargetTree, ...${exported} };`;
  });
  return bundle(lines.join('\n'), { format: 'iife', target: 'es2019' });
}
