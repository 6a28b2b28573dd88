// The small files that let `import` and `require` share one copy of the library.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Beside each of the named CommonJS files, writes an ES module with the same exports. */
export const esWrappers = (names) => ({
  name: 'es-wrappers',
  writeBundle({ dir }, written) {
    for (const name of names) {
      // Rollup writes a bundle's outputs at the same time, so the file of another output may be incomplete.
      if (!(`${name}.js` in written)) continue;
      const exported = createRequire(import.meta.url)(resolve(dir, `${name}.js`));
      const named = Object.keys(exported).filter((key) => key !== 'default');
      const lines = [`import exported from './${name}.js';`, `export const { ${named.join(', ')} } = exported;`];
      if (exported.default) lines.push('export default exported;');
      writeFileSync(resolve(dir, `${name}.mjs`), `${lines.join('\n')}\n`);
    }
  },
});

/** `require` of compat must give the constructor itself, also in a bundler, where compat is an ES module. */
export const requireWrapper = {
  name: 'require-wrapper',
  generateBundle() {
    const source = "module.exports = require('./commonjs.mjs').default;\n";
    this.emitFile({ type: 'asset', fileName: 'esm/compat/require.js', source });
  },
};
