// dist/esm    ES modules, one for each source file, for bundlers and browsers
// dist/node   CommonJS, with thin ES wrappers so that `import` and `require` share one copy
// dist/es5    UMD files for engines that have nothing beyond ES5
// dist/types  declarations, shared by all three
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

rmSync('dist', { recursive: true, force: true });

const entries = {
  index: 'lib/index.ts',
  helpers: 'lib/helpers/index.ts',
  compat: 'lib/compat/commonjs.ts',
  polyfill: 'lib/polyfill.ts',
};
const compatExports = [
  'CustomEvent',
  'Event',
  'EventTarget',
  'defineCustomEventTarget',
  'defineEventAttribute',
  'getEventAttributeValue',
  'setErrorHandler',
  'setEventAttributeValue',
  'setWarningHandler',
];

// Checking types is the job of `npm run typecheck`; five builds need not each repeat it.
const compile = (compilerOptions) =>
  typescript({ compilerOptions: { noEmit: false, noCheck: true, ...compilerOptions } });

function failOnWarning(warning) {
  throw new Error(warning.message);
}

/** Adds to every entry the modules that only a bundler would leave out. */
const alsoLoad = (...files) => ({
  name: 'also-load',
  transform(code, id) {
    if (!this.getModuleInfo(id).isEntry) return null;
    return { code: code + files.map((file) => `\nimport ${JSON.stringify(resolve(file))};`).join(''), map: null };
  },
});

const emit = (files) => ({
  name: 'emit',
  generateBundle(_options, bundle) {
    for (const [fileName, source] of Object.entries(files(bundle))) this.emitFile({ type: 'asset', fileName, source });
  },
});

function esWrapper(file, names, { withDefault = false } = {}) {
  return `import exported from './${file}';\nexport const { ${names.join(', ')} } = exported;\n${withDefault ? 'export default exported;\n' : ''}`;
}

/** Declarations are CommonJS; `import` gets them through these. */
const typeWrappers = {
  'types/index.d.mts': "export * from './index.js';\n",
  'types/helpers/index.d.mts': "export * from './index.js';\n",
  'types/polyfill.d.mts': "export * from './polyfill.js';\n",
  'types/compat/index.d.mts': "export * from './index.js';\nexport { EventTarget as default } from './index.js';\n",
  'types/compat/index.d.cts': [
    "import * as compat from './index.js';",
    "import * as targets from './event-target.js';",
    "import * as types from './types.js';",
    'declare function Shim(...names: string[] | [string[]]): compat.EventTargetConstructor;',
    'declare class Shim {}',
    'interface Shim extends compat.EventTarget {}',
    'declare namespace Shim {',
    ...compatExports.map((name) => `  export import ${name} = compat.${name};`),
    '  export import EventTargetConstructor = targets.EventTargetConstructor;',
    '  export import Type = types.Type;',
    '  export { EventTarget as default };',
    '}',
    'export = Shim;\n',
  ].join('\n'),
};

const esm = {
  input: [...Object.values(entries), 'lib/compat/index.ts'],
  onwarn: failOnWarning,
  output: {
    dir: 'dist',
    format: 'es',
    preserveModules: true,
    preserveModulesRoot: 'lib',
    entryFileNames: 'esm/[name].mjs',
  },
  plugins: [
    compile({ declaration: true, declarationDir: 'dist/types', outDir: 'dist' }),
    // `require` of compat must give the constructor, in a bundler too, where "#compat" is an ES module.
    emit(() => ({ ...typeWrappers, 'compat.cjs': "module.exports = require('#compat').default;\n" })),
  ],
};

const node = {
  input: entries,
  onwarn: failOnWarning,
  output: {
    dir: 'dist/node',
    format: 'cjs',
    sourcemap: true,
    // The TypeScript plugin's paths are one folder too far up.
    sourcemapPathTransform: (path) => path.replace(/^(\.\.[\\/])+lib/, '../../lib'),
    generatedCode: { preset: 'es2015', symbols: false },
    chunkFileNames: '[name].js',
    manualChunks: (id) => (/lib[\\/](host|core|tree)[\\/]/.test(id) ? 'core' : undefined),
  },
  plugins: [
    compile({ outDir: 'dist/node', sourceMap: true, inlineSources: true }),
    alsoLoad('lib/core/inspect.ts'),
    emit((bundle) =>
      Object.fromEntries(
        Object.keys(entries).map((name) => [
          `${name}.mjs`,
          name === 'compat'
            ? esWrapper('compat.js', compatExports, { withDefault: true })
            : esWrapper(`${name}.js`, bundle[`${name}.js`].exports),
        ]),
      ),
    ),
  ],
};

const es5Builtins = {
  name: 'es5-builtins',
  resolveId: (source) => (source.endsWith('/builtins') ? resolve('lib/host/builtins.es5.ts') : null),
};

// Web IDL's attributes are enumerable, and MuJS cannot make them so once TypeScript has defined them otherwise.
const enumerableAccessors = {
  name: 'enumerable-accessors',
  transform: (code) => code.replace(/^( +enumerable: )false,$/gm, '$1true,'),
};

function es5(entry, name) {
  const output = {
    format: 'umd',
    name,
    // A sloppy function's `this` is the one name for the global object that every engine has.
    strict: false,
    intro: "var sloppyThis = this;\nreturn (function () {\n'use strict';",
    outro: '})();',
    esModule: false,
    generatedCode: { preset: 'es5', symbols: false },
  };
  const minify = terser({ ecma: 5, keep_fnames: /^(Event|CustomEvent|EventTarget)$/ });
  return {
    input: entries[entry],
    onwarn: failOnWarning,
    output: [
      { ...output, file: `dist/es5/${entry}.js` },
      { ...output, file: `dist/es5/${entry}.min.js`, plugins: [minify] },
    ],
    plugins: [
      es5Builtins,
      compile({ target: 'ES5', outDir: 'dist/es5' }),
      enumerableAccessors,
      alsoLoad('lib/core/inspect.ts', 'lib/core/default-action.ts', 'lib/core/parent-hook.ts'),
      emit(() =>
        entry === 'compat' ? { 'compat.mjs': esWrapper('compat.js', compatExports, { withDefault: true }) } : {},
      ),
    ],
  };
}

export default [
  esm,
  node,
  es5('index', 'EventTargetTree'),
  es5('polyfill', 'EventTargetTreePolyfill'),
  es5('compat', 'EventTargetShim'),
];
