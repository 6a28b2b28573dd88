import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { publint } from 'publint';
import { read } from '../../support/builds.mjs';
import { codeBlocks, expectArrows } from '../../support/docs.mjs';
import { createFolder } from '../../support/folders.mjs';
import { output, root } from '../../support/process.mjs';
import { npm, tarball } from '../../support/packing.mjs';

const dispatch = `
  const [parent, child] = [new EventTarget(), new EventTarget()];
  setParent(child, parent);
  parent.addEventListener('x', (event) => console.log(isMainThread, event.eventPhase));
  emit(child, 'x', null, { bubbles: true });
  if (isMainThread) new Worker(process.argv[1]);
`;
const app = {
  'package.json': { private: true },
  'app.cjs': `
    const { Worker, isMainThread } = require('node:worker_threads');
    const { EventTarget, setParent } = require('event-target-tree');
    const { emit } = require('event-target-tree/helpers');
    ${dispatch}`,
  'app.mjs': `
    import { Worker, isMainThread } from 'node:worker_threads';
    import { EventTarget, setParent } from 'event-target-tree';
    import { emit } from 'event-target-tree/helpers';
    ${dispatch}`,
};

describe('the package', () => {
  // A git URL installs what is committed.
  for (const [source, locate] of Object.entries({
    'a tarball': tarball,
    'a git URL': () => `git+${pathToFileURL(root)}`,
  })) {
    it(`installs from ${source}, and runs through import and require, in a worker too`, () => {
      const cwd = createFolder(app);
      npm(cwd, 'install', locate());
      for (const file of ['app.cjs', 'app.mjs']) {
        expect(output(process.execPath, [file], { cwd })).to.equal('true 3\nfalse 3');
      }
      for (const source of ['js', 'ts'].flatMap((language) => codeBlocks('README.md', language))) {
        expectArrows(source, cwd);
      }
      // The subpaths' folders, for resolvers that ignore "exports", are only in the package.
      expect(existsSync(join(cwd, 'node_modules/event-target-tree/polyfill/web/package.json'))).to.equal(true);
      const subpaths = Object.keys(JSON.parse(read('package.json')).exports).filter((key) => /^\.\/[^.]+$/.test(key));
      expect(subpaths.filter((subpath) => existsSync(join(root, subpath.split('/')[1])))).to.deep.equal([]);
    });
  }

  // In a bundle, `require` of compat has to give a constructor, which no ES module can. Only bundlers know "module".
  it('is clean for publint, but for the one CommonJS file that leads a bundler to the ES modules', async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball())).buffer },
      strict: true,
    });
    expect(messages.map(({ code, path }) => `${code} ${path.join(' ')}`)).to.deep.equal([
      'EXPORTS_MODULE_SHOULD_BE_ESM exports ./compat module',
    ]);
  });

  it('is clean for @arethetypeswrong/cli', () => {
    expect(output('npx', ['attw', tarball()])).to.include('No problems found');
  });
});
