/** The modern entries: each one's subpath, and its source in lib/ without the extension. */
export const modernEntries = {
  index: { subpath: '', source: 'index' },
  helpers: { subpath: 'helpers', source: 'helpers/index' },
  compat: { subpath: 'compat', source: 'compat/index', commonjs: 'compat/commonjs' },
  polyfill: { subpath: 'polyfill', source: 'polyfill/index' },
};

/** The ES5 files, each with the global that it defines in a script. */
export const es5Entries = {
  index: { source: 'index', global: 'EventTargetTree' },
  compat: { source: 'compat/index', commonjs: 'compat/commonjs', global: 'EventTargetShim' },
  polyfill: { source: 'polyfill/index', global: 'EventTargetTreePolyfill' },
};
