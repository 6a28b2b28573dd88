// dist/esm     ES modules, one for each source file, for bundlers and browsers
// dist/node    CommonJS for Node and its test runners, with ES wrappers so that `import` and `require` share one copy
// dist/native  the same without private fields, which React Native's Babel would make slow. Only shared-core.js differs,
//              so only that is packed, and the "react-native" field of package.json puts it in the other's place.
// dist/es5     UMD files for engines that have nothing beyond ES5
// dist/types   the declarations, shared by all four
import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import alias from '@rollup/plugin-alias';
import typescript from '@rollup/plugin-typescript';
import { minify } from 'terser';
import { finishDeclarations, typesFolder } from './build/declarations.mjs';
import { es5Entries, modernEntries } from './build/entries.mjs';
import { enumerableAccessors, variablesOnHeap } from './build/mujs.mjs';
import { esWrappers, requireWrapper } from './build/wrappers.mjs';

const sourceFile = (source) => `lib/${source}.ts`;

function onwarn(warning) {
  throw new Error(warning.message);
}

/** Checking types is the job of `npm run typecheck`. */
const compile = (outDir, compilerOptions, options) =>
  typescript({
    compilerOptions: { outDir, noCheck: true, ...compilerOptions },
    ...options,
  });

/** For a later bundle: loads what `compiler` made for an earlier one. It lacks the hook in which that compiles. */
const outputOf = ({ resolveId, load }) => ({ name: 'compiled-already', resolveId, load });

// Each of these compiles all of lib, for the first bundle that has it among its plugins.
const toEs2019 = compile('dist', {
  target: 'ES2019',
  declaration: true,
  declarationDir: typesFolder,
  stripInternal: true,
});
// The five ES5 files would each repeat the comments that dist/esm has, which would be a tenth of the package.
const toEs5 = compile('dist/es5', { target: 'ES5', removeComments: true });

/** Has each file named x.<variant>.ts take the place of the x.ts beside it. */
function useVariant(variant) {
  const suffix = `.${variant}.ts`;
  const files = readdirSync('lib', { recursive: true }).filter((file) => file.endsWith(suffix));
  const entries = files.map((file) => ({
    find: new RegExp(`/${basename(file, suffix)}$`),
    replacement: `$&.${variant}`,
  }));
  return alias({ entries });
}

const emptyDist = { name: 'empty-dist', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

const esm = {
  input: Object.values(modernEntries)
    .flatMap(({ source, commonjs }) => (commonjs ? [source, commonjs] : [source]))
    .map(sourceFile),
  onwarn,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'lib',
    entryFileNames: 'esm/[name].mjs',
  },
  plugins: [emptyDist, toEs2019, finishDeclarations, requireWrapper],
};

const entryFolders = /lib[\\/](index\.ts|helpers|compat|web|input|polyfill)/;

function commonjs(dir, plugins) {
  return {
    input: Object.fromEntries(
      Object.entries(modernEntries).map(([name, entry]) => [name, sourceFile(entry.commonjs ?? entry.source)]),
    ),
    onwarn,
    output: {
      dir,
      format: 'cjs',
      generatedCode: { preset: 'es2015', symbols: false },
      chunkFileNames: 'shared-[name].js',
      // All that the entries have in common is one file.
      manualChunks: (id) => (entryFolders.test(id) ? undefined : 'core'),
    },
    plugins,
  };
}

const node = commonjs('dist/node', [
  useVariant('node'),
  // Node has had private fields since version 12, but TypeScript keeps them only for a target that has newer syntax too.
  compile('dist/node', { target: 'ES2022' }, { include: '**/*.node.ts' }),
  outputOf(toEs2019),
  esWrappers(Object.keys(modernEntries)),
]);

const native = commonjs('dist/native', [outputOf(toEs2019)]);

// Rollup's plugin for terser would load it anew in a worker for each file, which takes much of the build's time.
const minified = {
  name: 'minified',
  renderChunk: (code) =>
    minify(code, {
      ecma: 5,
      compress: { passes: 3 },
      // Before ES2015 a function's name cannot be put right at run time.
      keep_fnames: /^([A-Z]\w*)?(Event|EventTarget|Signal|Controller|Exception|Router)$/,
    }),
};

function es5([name, entry], index) {
  const output = {
    dir: 'dist/es5',
    format: 'umd',
    name: entry.global,
    // A sloppy function's `this` is the one name for the global object that every engine has.
    strict: false,
    intro: "var sloppyThis = this;\nreturn (function () {\n'use strict';",
    outro: '})();',
    esModule: false,
    indent: false,
    generatedCode: { preset: 'es5', symbols: false },
  };
  return {
    input: sourceFile(entry.commonjs ?? entry.source),
    onwarn,
    output: [
      { ...output, entryFileNames: `${name}.js`, plugins: [variablesOnHeap] },
      { ...output, entryFileNames: `${name}.min.js`, plugins: [minified, variablesOnHeap] },
    ],
    plugins: [
      useVariant('es5'),
      index === 0 ? toEs5 : outputOf(toEs5),
      enumerableAccessors,
      esWrappers(entry.commonjs ? [name] : []),
    ],
  };
}

export default [esm, node, native, ...Object.entries(es5Entries).map(es5)];
