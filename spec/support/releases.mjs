// Every release, with its commit. The specs of spec/integration/package test today's code beside each.
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './bundles.mjs';
import { createFolder } from './folders.mjs';
import { output, root } from './process.mjs';

const commits = {
  '0.1.0': '7384381',
  '0.2.0': 'b421c37',
  '0.3.0': 'd83000a',
  '1.0.0': '167560e',
  '1.1.0': 'adbf6fd',
  '1.2.0': 'd3582cf',
};

class Release {
  #folder;
  #isBuilt = false;

  constructor(version, commit) {
    this.version = version;
    this.commit = commit;
    /** The records' layout has been the same since 0.3.0. */
    this.sharesTrees = !/^0\.[12]\./.test(version);
  }

  get folder() {
    if (!this.#folder) {
      this.#folder = createFolder();
      output('bash', ['-ec', `set -o pipefail; git archive ${this.commit} | tar -x -C "$0"`, this.#folder]);
    }
    return this.#folder;
  }

  /** Its modern entries, such as '' and '/web'. */
  get entries() {
    const subpaths = Object.keys(createRequire(import.meta.url)(join(this.folder, 'package.json')).exports);
    return subpaths.filter((subpath) => !/es5|json/.test(subpath)).map((subpath) => subpath.slice(1));
  }

  /** An entry, as a copy of its own that is compiled straight from the source. */
  load(entry) {
    const source = `export * from ${JSON.stringify(join(this.folder, 'lib', entry))};`;
    return new Function(`${bundle(source, { format: 'iife', globalName: 'exported' })}; return exported;`)();
  }

  /** A file of dist, as the release's own build makes it with today's tools. Up to 1.0.0 that needs @rollup/plugin-terser. */
  require(path) {
    if (!this.#isBuilt) {
      symlinkSync(join(root, 'node_modules'), join(this.folder, 'node_modules'));
      output('npm', ['run', 'build'], { cwd: this.folder });
      this.#isBuilt = true;
    }
    return createRequire(import.meta.url)(join(this.folder, 'dist', path));
  }
}

export const releases = Object.entries(commits).map(([version, commit]) => new Release(version, commit));
