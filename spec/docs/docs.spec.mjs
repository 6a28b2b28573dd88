import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { read } from '../support/builds.mjs';
import { examples, expectArrows, pages } from '../support/docs.mjs';
import { root } from '../support/process.mjs';

describe('the docs', () => {
  for (const { name, source } of examples().filter(({ needsTools, needsBrowser }) => !needsTools && !needsBrowser)) {
    it(`${name}, prints what its arrows say`, () => expectArrows(source));
  }

  for (const page of pages) {
    it(`${page} links to files that exist`, () => {
      const links = [
        ...read(page)
          .replace(/```[^]*?```|`.*?`/g, '')
          .matchAll(/]\((?!https?:|#)([^)#]+)/g),
      ].map((match) => match[1]);
      expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).to.deep.equal([]);
    });
  }
});
