// Prints what each kind of import adds to a program, minified by esbuild and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

export const sizeLimit = 4500;
export const coreImport = "export { EventTarget, Event, CustomEvent, setParent } from 'event-target-tree';";

export function bundle(contents, options = {}) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  return buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;
}

export const gzippedSize = (contents) => gzipSync(bundle(contents)).length;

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
