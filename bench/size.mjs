// Prints what each kind of import adds to a program, minified by esbuild and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { read } from '../spec/support/builds.mjs';
import { coreImport, gzippedSize } from '../spec/support/bundles.mjs';

const addedBy = (source) => gzippedSize(coreImport + source) - gzippedSize(coreImport);
const es5Size = (name) => gzipSync(read(`dist/es5/${name}.min.js`)).length;

export function measureSizes() {
  return {
    '`EventTarget`, `Event`, `CustomEvent`, `setParent`': gzippedSize(coreImport),
    'the whole main entry': gzippedSize("export * from 'event-target-tree';"),
    '`/polyfill`': gzippedSize("import 'event-target-tree/polyfill';"),
    '`/polyfill/web`': gzippedSize("import 'event-target-tree/polyfill/web';"),
    '`/web`, added to the first row': addedBy("export * from 'event-target-tree/web';"),
    '`AbortController` from `/web`, added to the first row': addedBy(
      "export { AbortController } from 'event-target-tree/web';",
    ),
    '`/input`, added to the first row': addedBy("export * from 'event-target-tree/input';"),
    '`/compat`': gzippedSize("export * from 'event-target-tree/compat';"),
    '`on` from `/helpers`, alone': gzippedSize("export { on } from 'event-target-tree/helpers';"),
    '`/es5`': es5Size('index'),
    '`/polyfill/web/es5`': es5Size('polyfill-web'),
    '`/all/es5`': es5Size('all'),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(measureSizes());
