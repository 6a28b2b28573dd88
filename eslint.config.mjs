import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const portable = ['spec/oracle/*.js', 'spec/engines/*.js'];

/** The rooms of lib/, floor by floor from the bottom. A room imports only from the floors below its own. */
const floors = [
  ['host'],
  ['webidl'],
  ['records'],
  ['listeners'],
  ['dispatch'],
  ['classes'],
  ['tree'],
  ['input', 'web'],
  ['helpers', 'compat', 'polyfill'],
];

const refuseImports = (files, regex) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex }] }] },
});

export default typescript.config(
  { ignores: ['dist', 'coverage', '**/node_modules'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'], eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  { files: ['**/*.{mjs,cjs}', 'shim/*.js'], languageOptions: { globals: globals.node } },
  { files: ['spec/**/*.mjs'], languageOptions: { globals: globals.mocha } },
  {
    files: ['spec/{browser,engines,hosts,oracle,wpt}/*', 'examples/{canvas,playground}/*.mjs'],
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
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    // An interface that merges with a class is how the class gets members from a mapped type.
    files: ['spec/types/fixtures/*', 'lib/compat/commonjs.d.cts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  floors.flatMap((rooms, floor) =>
    rooms.map((room) => refuseImports([`lib/${room}/*`], `^\\.\\./(?!(${floors.slice(0, floor).flat().join('|')})/)`)),
  ),
  // The benchmark uses the specs' support files, so they cannot use it.
  refuseImports(['spec/**'], '/bench/'),
);
