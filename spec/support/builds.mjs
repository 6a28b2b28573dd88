import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundles.mjs';
import { root } from './process.mjs';

export const read = (path) => readFileSync(join(root, path), 'utf8');

/** The sources of the three ES5 entries, with `suffix` '' or '.min'. */
export const es5Files = (suffix) =>
  ['index', 'compat', 'polyfill'].map((entry) => read(`dist/es5/${entry}${suffix}.js`));

/** The modern build of some entries as one minified script, which defines the globals that the ES5 files do. */
export function modernScript(...entries) {
  const globals = {
    '': 'EventTargetTree',
    '/compat': 'EventTargetShim',
    '/polyfill': 'EventTargetTreePolyfill',
  };
  const source = entries
    .map((entry) => `globalThis.${globals[entry]} = require('event-target-tree${entry}');`)
    .join('\n');
  return bundle(source, { format: 'iife', target: 'es2019' });
}
