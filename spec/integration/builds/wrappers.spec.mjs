import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { rollup } from 'rollup';
import { esWrappers } from '../../../build/wrappers.mjs';
import { createFolder } from '../../support/folders.mjs';

describe('the ES wrapper of a CommonJS file', () => {
  it('is written by the output that has that file, and not by another, which may finish first', async () => {
    const folder = createFolder({ 'source.mjs': 'export const answer = 42;' });
    const dir = join(folder, 'dist');
    const build = await rollup({ input: join(folder, 'source.mjs'), plugins: [esWrappers(['entry'])] });

    await build.write({ dir, format: 'cjs', entryFileNames: 'entry.min.js' });
    expect(readdirSync(dir)).to.deep.equal(['entry.min.js']);
    await build.write({ dir, format: 'cjs', entryFileNames: 'entry.js' });
    expect(readdirSync(dir)).to.have.members(['entry.min.js', 'entry.js', 'entry.mjs']);
  });
});
