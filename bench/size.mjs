// Prints what each kind of import adds to a program, minified by esbuild and gzipped, and the size of the installed package.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { read } from '../spec/support/builds.mjs';
import { bundle, coreImport, gzippedSize } from '../spec/support/bundles.mjs';
import { npm } from '../spec/support/packing.mjs';
import { root } from '../spec/support/process.mjs';

const addedBy = (source) => gzippedSize(coreImport + source) - gzippedSize(coreImport);
const es5Size = (name) => gzipSync(read(`dist/es5/${name}.min.js`)).length;

export const coreName = '`EventTarget`, `Event`, `CustomEvent`, `setParent`';

/** The same measure of two other libraries, once the benchmark has installed them. */
export function measurePeerSizes() {
  const sizeOf = (name) => {
    const stdin = { contents: `export * from '${name}';`, resolveDir: join(root, 'bench') };
    return gzipSync(bundle('', { stdin })).length;
  };
  return Object.fromEntries(['event-target-shim', 'eventemitter3'].map((name) => [name, sizeOf(name)]));
}

/** Without scripts npm does not build again, and leaves out the subpaths' manifests, which are about 2 kB in all. */
function describeInstalled() {
  const [{ unpackedSize, entryCount }] = JSON.parse(npm(root, 'pack', '--dry-run', '--json', '--ignore-scripts'));
  return `Installed, the package takes ${(unpackedSize / 1e6).toFixed(2)} MB in ${entryCount} files.`;
}

export function measureSizes() {
  return {
    [coreName]: gzippedSize(coreImport),
    'the whole main entry': gzippedSize("export * from 'event-target-tree';"),
    '`/polyfill`': gzippedSize("import 'event-target-tree/polyfill';"),
    '`/polyfill/web`': gzippedSize("import 'event-target-tree/polyfill/web';"),
    '`/web`, added to the first row': addedBy("export * from 'event-target-tree/web';"),
    '`/input`, added to the first row': addedBy("export * from 'event-target-tree/input';"),
    '`/compat`': gzippedSize("export * from 'event-target-tree/compat';"),
    '`on` from `/helpers`, alone': gzippedSize("export { on } from 'event-target-tree/helpers';"),
    '`/es5`': es5Size('index'),
    '`/polyfill/web/es5`': es5Size('polyfill-web'),
    '`/all/es5`': es5Size('all'),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.table(measureSizes());
  console.log(describeInstalled());
}
