// TypeScript for Rollup. lib/ is compiled once for each target, however many builds read it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { assignInPlace } from './assign-in-place.mjs';
import { shortenNames } from './short-names.mjs';

const config = ts.parseJsonConfigFileContent(JSON.parse(readFileSync('tsconfig.json', 'utf8')), ts.sys, resolve('.'));
const emitted = new Map();

/** Maps the path of each source to `{ code, map, declarations }`. Checking types is the job of `npm run typecheck`. */
function emit(target) {
  if (emitted.has(target)) return emitted.get(target);
  const files = new Map();
  const options = {
    ...config.options,
    target: ts.ScriptTarget[target],
    noEmit: false,
    noCheck: true,
    importHelpers: true,
    stripInternal: true,
    sourceMap: true,
    inlineSources: true,
    declaration: target === 'ES2019',
  };
  function keep(name, text, _mark, _onError, [source]) {
    const path = resolve(source.fileName);
    const field = name.endsWith('.map') ? 'map' : name.endsWith('.d.ts') ? 'declarations' : 'code';
    files.set(path, { ...files.get(path), [field]: text.replace(/\/\/# sourceMappingURL=.*$/, '') });
  }
  ts.createProgram(config.fileNames, options).emit(undefined, keep, undefined, false, {
    after: target === 'ES5' ? [shortenNames] : [shortenNames, assignInPlace],
  });
  emitted.set(target, files);
  return files;
}

/** A file x.<variant>.ts takes the place of x.ts. */
export function compile(target, variant) {
  return {
    name: 'compile',
    resolveId(source, importer) {
      if (source === 'tslib') return resolve('node_modules/tslib/tslib.es6.mjs');
      const path = importer ? resolve(dirname(importer), source) : resolve('lib', source);
      return [`${path}.${variant}.ts`, `${path}.ts`].find(existsSync);
    },
    load(id) {
      if (!id.endsWith('.ts')) return null;
      // Node has had private fields since version 12, but TypeScript keeps them only for ES2022.
      const { code, map } = emit(id.endsWith('.node.ts') ? 'ES2022' : target).get(id);
      // Web IDL's attributes are enumerable, and MuJS cannot make them so once TypeScript has defined them otherwise.
      return { code: code.replace(/^( +enumerable: )false,$/gm, '$1true, '), map };
    },
  };
}

/** Writes the declarations of `source` into dist/types, with those that they import. What is @internal is left out. */
export function writeDeclarations(source) {
  const file = `dist/types/${source}.d.ts`;
  if (existsSync(file)) return;
  const { declarations } = emit('ES2019').get(resolve('lib', `${source}.ts`));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, declarations);
  for (const { fileName } of ts.preProcessFile(declarations).importedFiles) {
    writeDeclarations(join(dirname(source), fileName));
  }
}
