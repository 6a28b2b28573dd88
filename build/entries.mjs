/** The modern entries: each one's subpath, and its source in lib/ without the extension. */
export const modernEntries = {
  index: { subpath: '', source: 'index' },
  helpers: { subpath: 'helpers', source: 'helpers/index' },
  compat: { subpath: 'compat', source: 'compat/index', commonjs: 'compat/commonjs' },
  web: { subpath: 'web', source: 'web/index' },
  input: { subpath: 'input', source: 'input/index' },
  polyfill: { subpath: 'polyfill', source: 'polyfill/index' },
  'polyfill-web': { subpath: 'polyfill/web', source: 'polyfill/web' },
  'polyfill-manual': { subpath: 'polyfill/manual', source: 'polyfill/manual' },
};

/** The ES5 files, each with the global that it defines in a script. */
export const es5Entries = {
  index: { source: 'index', global: 'EventTargetTree' },
  compat: { source: 'compat/index', commonjs: 'compat/commonjs', global: 'EventTargetShim' },
  polyfill: { source: 'polyfill/index', global: 'EventTargetTreePolyfill' },
  'polyfill-web': { source: 'polyfill/web', global: 'EventTargetTreeWebPolyfill' },
  all: { source: 'all', global: 'EventTargetTree' },
};
