import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const portable = ['spec/support/oracle/*.js', 'spec/integration/engines/*.js'];

/** The folders of lib/, layer by layer from the bottom. A folder imports only from the layers below its own. */
const layers = [
  ['host', 'types'],
  ['collections', 'webidl'],
  ['records'],
  ['listeners'],
  ['dispatch'],
  ['foreign'],
  ['classes'],
  ['factories', 'tree'],
  ['input', 'web'],
  ['helpers', 'compat', 'polyfill'],
];

const refuseImports = (files, regex) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex }] }] },
});

const lib = join(import.meta.dirname, 'lib');

/** The rule for the files of one folder, at any depth. `path` has its names from lib/ down, as in ['input', 'events']. */
function keepToLowerLayers(path) {
  const layer = layers.findIndex((folders) => folders.includes(path[0]));
  if (layer < 0) throw new Error(`lib/${path[0]} is in none of the layers of eslint.config.mjs`);
  const lowerFolders = layers.slice(0, layer).flat();
  return refuseImports([`lib/${path.join('/')}/*`], `^(\\.\\./){${path.length}}(?!(${lowerFolders.join('|')})/)`);
}

const layerRules = readdirSync(lib, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ parentPath, name }) => keepToLowerLayers(relative(lib, join(parentPath, name)).split(sep)));

export default typescript.config(
  { ignores: ['dist', '.cache', '**/node_modules'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'], eqeqeq: ['error', 'always', { null: 'ignore' }] } },
  { files: ['**/*.{mjs,cjs}', 'shim/*.js'], languageOptions: { globals: globals.node } },
  { files: ['spec/**/*.mjs'], languageOptions: { globals: globals.mocha } },
  {
    files: [
      'spec/integration/{browsers,chromium,engines,hosts,wpt}/*',
      'spec/support/oracle/*',
      'examples/{canvas,playground}/*.mjs',
    ],
    languageOptions: { globals: globals.browser },
  },
  { files: [...portable, 'spec/integration/wpt/*.js'], languageOptions: { sourceType: 'script' } },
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
    // The source is to read plainly. CONTRIBUTING.md says what that means beyond these rules.
    files: ['lib/**/*.ts'],
    extends: typescript.configs.recommendedTypeChecked,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-cond-assign': ['error', 'always'],
      'no-multi-assign': 'error',
      'no-nested-ternary': 'error',
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'prefer-rest-params': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      // A listener may throw any value, and a signal may have any reason. Both are passed on as they are.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      // A combination of flags is a number, and so is the public `eventPhase`.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      // The source is compiled without any host's types, so `HostEvent` is `never` here, though not in a user's program.
      '@typescript-eslint/no-redundant-type-constituents': 'off',
      '@typescript-eslint/no-duplicate-type-constituents': 'off',
      // Web IDL's layout, and every patch of a host, takes methods and getters off their objects.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    // event-target-shim's declarations use namespaces and `any`, and programs written against them must compile.
    files: ['lib/compat/**'],
    rules: { '@typescript-eslint/no-namespace': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    // A type test's values exist only to have their types looked at.
    files: ['spec/integration/types/fixtures/*'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    // An interface that merges with a class is how the class gets members from a mapped type, or as properties.
    files: [
      'spec/integration/types/fixtures/*',
      'lib/compat/{commonjs.d.cts,event.ts}',
      'lib/classes/{,custom-}event.ts',
    ],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  layerRules,
  // The benchmark uses the specs' support files, so they cannot use it.
  refuseImports(['spec/**'], '/bench/'),
);
