// The fixtures are compiled, not run. Each `@ts-expect-error` in them fails the compile if its error goes away.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { read } from '../support/builds.mjs';
import { codeBlocks, pages } from '../support/docs.mjs';
import { root, run } from '../support/process.mjs';
import { describeSurface, surfacePath } from './surface.mjs';

// Inside the project, so that the package can be imported by its name.
const scratch = join(root, 'coverage/types');
const fixtures = (...names) => names.map((name) => join(root, 'spec/types/fixtures', name));

function compile(compiler, files, options) {
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    target: 'es2022',
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { status, stdout, stderr } = run(process.execPath, [`node_modules/${compiler}/bin/tsc`, '--project', scratch]);
  expect(stdout + stderr).to.equal('');
  expect(status).to.equal(0);
}

describe('the declarations', () => {
  const resolutions = { node16: { module: 'node16' }, bundler: { module: 'esnext', moduleResolution: 'bundler' } };
  before(() => mkdirSync(scratch, { recursive: true }));
  after(() => rmSync(scratch, { recursive: true }));

  for (const compiler of ['typescript-oldest', 'typescript-newest']) {
    for (const [resolution, options] of Object.entries(resolutions)) {
      for (const withDom of [false, true]) {
        it(`compile on ${compiler}, under ${resolution} resolution, ${withDom ? 'with' : 'without'} lib.dom`, () => {
          const files = fixtures(
            'main.mts',
            'helpers.mts',
            'compat.mts',
            ...(withDom ? ['dom.mts'] : []),
            ...(resolution === 'node16' ? ['require.cts'] : []),
          );
          compile(compiler, files, { ...options, lib: withDom ? ['es2022', 'dom'] : ['es2022'] });
        });
      }
    }
  }

  it('serve `using`, the React example and the examples in the docs', () => {
    const blocks = pages
      .flatMap((page) => codeBlocks(page, 'ts'))
      .map((block, index) => {
        writeFileSync(join(scratch, `${index}.mts`), block);
        return `${index}.mts`;
      });
    const files = [...blocks, ...fixtures('using.mts'), join(root, 'examples/react-bus/app.tsx')];
    compile('typescript-newest', files, { ...resolutions.bundler, lib: ['esnext', 'dom'], jsx: 'react-jsx' });
  });

  it(`match ${surfacePath} (to accept a change, run surface.mjs beside it)`, () => {
    expect(describeSurface()).to.equal(read(surfacePath));
  });
});
