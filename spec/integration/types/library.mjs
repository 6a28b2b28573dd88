// Compiles the files in library/, which stand for a library that is built on ours and publishes declarations.
// They export what our functions and classes give without annotations, so the compiler has to be able to name it all.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { read } from '../../support/builds.mjs';
import { createFolder } from '../../support/folders.mjs';
import { runTsc } from '../../support/process.mjs';

/** Each file imports one entry, and is compiled alone: an entry's types must be nameable without importing another. */
export const entryOfFile = {
  main: 'event-target-tree',
  helpers: 'event-target-tree/helpers',
  compat: 'event-target-tree/compat',
  web: 'event-target-tree/web',
  input: 'event-target-tree/input',
  polyfill: 'event-target-tree/polyfill',
  'polyfill-web': 'event-target-tree/polyfill/web',
  'polyfill-manual': 'event-target-tree/polyfill/manual',
};

export const setUps = {
  'node16, as ES modules': { type: 'module', options: { module: 'node16' } },
  'node16, as CommonJS': { type: 'commonjs', options: { module: 'node16' } },
  bundler: { type: 'module', options: { module: 'esnext', moduleResolution: 'bundler' } },
};

export const sourceOf = (file) => read(`spec/integration/types/library/${file}.ts`);

/** A project that holds the library's sources. The caller installs our package in it. */
export function createLibrary() {
  const files = [...Object.keys(entryOfFile), 'tools'].map((file) => [`src/${file}.ts`, sourceOf(file)]);
  return createFolder({ 'package.json': { private: true }, ...Object.fromEntries(files) });
}

function compile(project, compiler, files, options) {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipDefaultLibCheck: true,
    ...options,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { status, printed } = runTsc(compiler, project);
  expect(printed).to.equal('');
  expect(status).to.equal(0);
}

/** Writes the library's declarations, then compiles them along with a user of theirs. */
export function checkLibrary(project, compiler, { type, options }) {
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type }));
  const emitting = { ...options, declaration: true, emitDeclarationOnly: true, rootDir: 'src', outDir: 'out' };
  for (const file of Object.keys(entryOfFile)) compile(project, compiler, [`src/${file}.ts`], emitting);

  writeFileSync(join(project, 'out/user.ts'), sourceOf('user'));
  const written = readdirSync(join(project, 'out')).map((file) => `out/${file}`);
  for (const file of written) {
    expect(readFileSync(join(project, file), 'utf8'), file).to.not.match(/node_modules|event-target-tree\/dist/);
  }
  compile(project, compiler, written, { ...options, noEmit: true });
}
