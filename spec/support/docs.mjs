import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { read } from './builds.mjs';
import { output, root } from './process.mjs';

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** A block that is marked "continued" is joined to the one before it. */
export function codeBlocks(page, language) {
  const blocks = [];
  for (const [, blockLanguage, isContinued, source] of read(page).matchAll(/^```(\w*)( continued)?\n([^]*?)^```$/gm)) {
    if (blockLanguage === language) blocks.push(isContinued ? blocks.pop() + source : source);
  }
  return blocks;
}

/** Every example in JavaScript or TypeScript. Some need a tool that only spec/integration/toolchains has, or a browser. */
export const examples = () =>
  pages.flatMap((page) =>
    [...codeBlocks(page, 'js'), ...codeBlocks(page, 'ts')].map((source, index) => ({
      name: `${page}, example ${index + 1}`,
      source,
      needsTools: /from 'three'|afterEach|expect\(/.test(source),
      needsBrowser: source.includes('canvas.'),
    })),
  );

/** Runs an example, which must print what its arrows say. */
export function expectArrows(source, cwd = root) {
  const expected = [...source.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]);
  expect(expected).to.not.be.empty;
  const { code } = transformSync(source, { loader: 'ts', target: 'node20' });
  expect(output(process.execPath, ['--input-type=module', '-e', code], { cwd }).split('\n')).to.deep.equal(expected);
}
