import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const portable = ['spec/oracle/*.js', 'spec/engines/suite.js'];

/** Imports run downward only: each layer names those that it may not reach. */
const layers = {
  host: 'core|tree|helpers|compat|polyfill',
  core: 'tree|helpers|compat|polyfill',
  tree: 'helpers|compat|polyfill',
};

export default typescript.config(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'], eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  { files: ['**/*.mjs', 'shim/*.js'], languageOptions: { globals: globals.node } },
  { files: ['spec/**/*.mjs'], languageOptions: { globals: globals.mocha } },
  {
    files: ['spec/{browser,engines,oracle,wpt}/*', 'examples/playground/*.mjs'],
    languageOptions: { globals: globals.browser },
  },
  { files: [...portable, 'spec/wpt/window.js'], languageOptions: { sourceType: 'script' } },
  { files: portable, languageOptions: { ecmaVersion: 5 } },
  {
    files: ['**/*.{ts,mts,cts,tsx}'],
    extends: typescript.configs.recommended,
    rules: {
      // Optional arguments come from `arguments`, which keeps a function's `length` right in the ES5 builds.
      'prefer-rest-params': 'off',
      '@typescript-eslint/no-require-imports': ['error', { allowAsImport: true }],
    },
  },
  {
    // event-target-shim's declarations use namespaces and `any`, and programs written against them must compile.
    files: ['lib/compat/*'],
    rules: { '@typescript-eslint/no-namespace': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    // A type test's values exist only to have their types looked at.
    files: ['spec/types/fixtures/*'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  Object.entries(layers).map(([layer, above]) => ({
    files: [`lib/${layer}/*`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: `^\\.\\./(${above}|index)` }] }] },
  })),
);
