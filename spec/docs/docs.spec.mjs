import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { read } from '../support/builds.mjs';
import { codeBlocks, pages } from '../support/docs.mjs';
import { root, scriptOutput } from '../support/process.mjs';

describe('the docs', () => {
  for (const page of pages) {
    [...codeBlocks(page, 'js'), ...codeBlocks(page, 'ts')].forEach((block, index) => {
      it(`${page}, example ${index + 1}, prints what its arrows say`, () => {
        const expected = [...block.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]);
        expect(expected).to.not.be.empty;
        const { code } = transformSync(block, { loader: 'ts', target: 'node20' });
        expect(scriptOutput(code, ['--input-type=module']).split('\n')).to.deep.equal(expected);
      });
    });

    it(`${page} links to files that exist`, () => {
      const links = [
        ...read(page)
          .replace(/```[^]*?```|`.*?`/g, '')
          .matchAll(/]\((?!https?:|#)([^)#]+)/g),
      ].map((match) => match[1]);
      expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).to.deep.equal([]);
    });
  }

  it('the reference names every export', async () => {
    const reference = read('docs/api.md');
    for (const entry of ['', '/helpers', '/compat', '/polyfill']) {
      const exported = Object.keys(await import(`event-target-tree${entry}`));
      expect(exported.filter((name) => !new RegExp(`\`(new |\\[)?${name}\\b`).test(reference))).to.deep.equal([]);
    }
  });
});
