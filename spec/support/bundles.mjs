import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { requireFreshBuild } from './freshness.mjs';
import { root } from './process.mjs';

/** An alarm for an accident, such as a bundle that takes in what it does not use. It is no target. */
export const sizeLimit = 10000;
export const coreImport = "export { EventTarget, Event, CustomEvent, setParent } from 'event-target-tree';";

export function bundle(contents, options = {}) {
  if (!options.alias) requireFreshBuild();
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
