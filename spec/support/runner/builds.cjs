// What the behavioural specs can run on: the source, and each build that ships. BUILD in the environment picks one.
const { join } = require('node:path');
const { es5Entries, modernEntries } = require('../../../build/entries.mjs');

/** Each takes the name of a modern entry, and gives its file. */
const builds = {
  lib: (name) => `lib/${modernEntries[name].commonjs ?? modernEntries[name].source}.ts`,
  node: (name) => `dist/node/${name}.js`,
  esm: (name) => `dist/esm/${modernEntries[name].commonjs ?? modernEntries[name].source}.mjs`,
  native: (name) => `dist/native/${name}.js`,
  es5: (name) => `dist/es5/${es5FileOf(name)}.js`,
  'es5.min': (name) => `dist/es5/${es5FileOf(name)}.min.js`,
};

/** The main entry comes from all.js too, so that it shares its classes with /helpers, /web and /input. */
function es5FileOf(name) {
  // It has no ES5 file. The web polyfill's has the same `install`, which it also calls as it loads.
  if (name === 'polyfill-manual') return 'polyfill-web';
  return name !== 'index' && name in es5Entries ? name : 'all';
}

const buildUnderTest = process.env.BUILD ?? 'lib';
if (!(buildUnderTest in builds)) throw new Error(`BUILD must be one of ${Object.keys(builds).join(', ')}`);

/** Maps each specifier, such as "event-target-tree/web", to its source and to its file in the build under test. */
const entries = Object.fromEntries(
  Object.entries(modernEntries).map(([name, { subpath, source }]) => [
    subpath ? `event-target-tree/${subpath}` : 'event-target-tree',
    {
      source: join(__dirname, '../../../lib', `${source}.ts`),
      file: join(__dirname, '../../..', builds[buildUnderTest](name)),
    },
  ]),
);

const shippedBuilds = Object.keys(builds).filter((name) => name !== 'lib');

module.exports = { buildUnderTest, entries, shippedBuilds };
