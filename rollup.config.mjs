// dist/esm     ES modules, one for each source file, for bundlers and browsers
// dist/node    CommonJS, with thin ES wrappers so that `import` and `require` share one copy
// dist/native  CommonJS for React Native, whose engine is an interpreter
// dist/es5     UMD files for engines that have nothing beyond ES5
// dist/types   the declarations that the public ones lead to, shared by all four
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import { compile, writeDeclarations } from './build/compile.mjs';
import { es5Entries, modernEntries } from './build/entries.mjs';
import { fillLiterals } from './build/fill-literals.mjs';
import { inline } from './build/inline.mjs';
import { spareStack } from './build/spare-stack.mjs';
import { writeSubpaths } from './build/subpaths.mjs';

const entries = Object.entries(modernEntries);

rmSync('dist', { recursive: true, force: true });
writeSubpaths();

for (const { source } of [...Object.values(modernEntries), ...Object.values(es5Entries)]) writeDeclarations(source);
// The declarations are CommonJS. `import` gets them through wrappers.
for (const [, { source, commonjs }] of entries) {
  const withDefault = commonjs ? "export { EventTarget as default } from './index.js';\n" : '';
  writeFileSync(`dist/types/${source}.d.mts`, `export * from './${basename(source)}.js';\n${withDefault}`);
}
copyFileSync('lib/compat/commonjs.d.cts', 'dist/types/compat/index.d.cts');

function onwarn(warning) {
  throw new Error(warning.message);
}

/** Adds files once the build's own are written. `files` returns [path, text] pairs. */
const alsoWrite = (files) => ({
  name: 'also-write',
  writeBundle({ dir }) {
    for (const [path, text] of files()) writeFileSync(resolve(dir, path), text);
  },
});

/** An ES module with the exports of a CommonJS file that has been written. */
function esWrapper(folder, name) {
  const exported = createRequire(import.meta.url)(resolve(folder, `${name}.js`));
  const names = Object.keys(exported).filter((key) => key !== 'default');
  const lines = [`import exported from './${name}.js';`, `export const { ${names.join(', ')} } = exported;`];
  return [`${name}.mjs`, [...lines, ...(exported.default ? ['export default exported;'] : []), ''].join('\n')];
}

// `require` of compat must give the constructor and share the core that `import` gets, which in a bundler is an ES module.
const compatForRequire = ['compat-require.js', "module.exports = require('#compat').default;\n"];

const esm = {
  input: entries.flatMap(([, { source, commonjs }]) => (commonjs ? [source, commonjs] : [source])),
  onwarn,
  output: { dir: 'dist/esm', preserveModules: true, preserveModulesRoot: 'lib', entryFileNames: '[name].mjs' },
  plugins: [
    compile('ES2019', 'esm'),
    // What `require` of compat gives in a bundler that ignores `exports`.
    alsoWrite(() => [['compat/require.js', "module.exports = require('./commonjs.mjs').default;\n"]]),
  ],
};

const coreFiles = /lib[\\/](host|webidl|records|listeners|dispatch|classes|tree)[\\/]/;
const compatFiles = /lib[\\/]compat[\\/](?!index|commonjs)/;

/** `shared` matches the source files that go into the file that all entries load. */
function commonjs(variant, shared, plugins) {
  return {
    input: Object.fromEntries(entries.map(([name, entry]) => [name, entry.commonjs ?? entry.source])),
    onwarn,
    output: {
      dir: `dist/${variant}`,
      format: 'cjs',
      sourcemap: variant === 'node',
      generatedCode: { preset: 'es2015', symbols: false },
      chunkFileNames: 'shared-[name].js',
      manualChunks: (id) => (shared.some((files) => files.test(id)) ? 'core' : undefined),
    },
    plugins: [compile('ES2019', variant), ...plugins],
  };
}

function es5([name, { source, commonjs, global }]) {
  const output = {
    dir: 'dist/es5',
    format: 'umd',
    name: global,
    // A sloppy function's `this` is the one name for the global object that every engine has.
    strict: false,
    intro: "var sloppyThis = this;\nreturn (function () {\n'use strict';",
    outro: '})();',
    esModule: false,
    generatedCode: { preset: 'es5', symbols: false },
  };
  const minify = terser({ ecma: 5, keep_fnames: /^([A-Z]\w*)?(Event|EventTarget|Signal|Controller|Exception)$/ });
  return {
    input: commonjs ?? source,
    onwarn,
    output: [
      { ...output, entryFileNames: `${name}.js`, plugins: [spareStack] },
      { ...output, entryFileNames: `${name}.min.js`, plugins: [minify, spareStack] },
    ],
    plugins: [compile('ES5', 'es5'), inline, alsoWrite(() => (name === 'compat' ? [esWrapper('dist/es5', name)] : []))],
  };
}

export default [
  esm,
  commonjs(
    'node',
    [coreFiles],
    [alsoWrite(() => [...entries.map(([name]) => esWrapper('dist/node', name)), compatForRequire])],
  ),
  // Calls are inlined only within a file, and compat needs that to keep up with the package that it replaces.
  commonjs('native', [coreFiles, compatFiles], [inline, fillLiterals]),
  ...Object.entries(es5Entries).map(es5),
];
