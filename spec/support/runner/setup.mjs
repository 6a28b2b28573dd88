// Mocha loads this before any spec. It points the package's name at the build under test.
import { register } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { requireFreshBuild } from '../freshness.mjs';
import { buildUnderTest, entries } from './builds.cjs';
import './redirect-require.cjs';

function exportsOf(source) {
  const { metafile } = buildSync({ entryPoints: [source], bundle: true, format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs)[0].exports;
}

if (buildUnderTest !== 'lib') requireFreshBuild();
if (buildUnderTest !== 'node') {
  const data = Object.fromEntries(Object.entries(entries).map(([name, { source }]) => [name, exportsOf(source)]));
  register('./redirect-import.mjs', import.meta.url, { data });
}

// As `node --expose-gc` would, whoever started this process.
setFlagsFromString('--expose-gc');
globalThis.gc = runInNewContext('gc');
