// Prints what each kind of import adds to a program, minified by esbuild and gzipped.
import { fileURLToPath } from 'node:url';
import { coreImport, gzippedSize } from '../spec/support/bundles.mjs';

export function measureSizes() {
  return {
    '`EventTarget`, `Event`, `CustomEvent`, `setParent`': gzippedSize(coreImport),
    'the whole main entry': gzippedSize("export * from 'event-target-tree';"),
    '`/polyfill`': gzippedSize("import 'event-target-tree/polyfill';"),
    '`/compat`': gzippedSize("export * from 'event-target-tree/compat';"),
    '`on` from `/helpers`, alone': gzippedSize("export { on } from 'event-target-tree/helpers';"),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(measureSizes());
