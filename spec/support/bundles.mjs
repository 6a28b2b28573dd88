import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from './process.mjs';

export const sizeLimit = 5000;
export const coreImport = "export { EventTarget, Event, CustomEvent, setParent } from 'event-target-tree';";

export function bundle(contents, options = {}) {
  return buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  }).outputFiles[0].text;
}

export const gzippedSize = (contents) => gzipSync(bundle(contents)).length;
