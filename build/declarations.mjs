// Turns the declarations that TypeScript wrote into the ones that ship.
import { copyFileSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { es5Entries, modernEntries } from './entries.mjs';

export const typesFolder = 'dist/types';

/** Removes the files that no entry's declarations lead to, since they declare only internals. */
function removeInternalFiles() {
  const entries = [...Object.values(modernEntries), ...Object.values(es5Entries)];
  const reached = new Set(entries.map(({ source }) => join(typesFolder, `${source}.d.ts`)));
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      reached.add(join(dirname(file), `${fileName}.d.ts`));
    }
  }
  for (const name of readdirSync(typesFolder, { recursive: true })) {
    const path = join(typesFolder, name);
    if (![...reached].some((file) => file.startsWith(path))) rmSync(path, { recursive: true, force: true });
  }
}

/** The declarations are CommonJS. `import` gets them through these wrappers. */
function writeWrappers() {
  for (const { source, commonjs } of Object.values(modernEntries)) {
    const withDefault = commonjs ? "export { EventTarget as default } from './index.js';\n" : '';
    writeFileSync(`${typesFolder}/${source}.d.mts`, `export * from './${basename(source)}.js';\n${withDefault}`);
  }
  copyFileSync('lib/compat/commonjs.d.cts', `${typesFolder}/compat/index.d.cts`);
}

export const finishDeclarations = {
  name: 'finish-declarations',
  writeBundle() {
    removeInternalFiles();
    writeWrappers();
  },
};
