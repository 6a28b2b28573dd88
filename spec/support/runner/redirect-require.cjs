// Has `require` of the package's modern entries give the build under test. Child processes preload this too.
const Module = require('node:module');
const { buildUnderTest, entries } = require('./builds.cjs');

if (buildUnderTest === 'lib') require('tsx/cjs');

// Node finds the build for Node by itself.
if (buildUnderTest !== 'node') {
  const original = Module.prototype.require;
  Module.prototype.require = function (specifier) {
    if (!Object.hasOwn(entries, specifier)) return original.call(this, specifier);
    const exported = original.call(this, entries[specifier].file);
    // Compat is its default export.
    return exported.default ?? exported;
  };
}
