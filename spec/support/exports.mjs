// What the entries export, as the compiler sees it in the built declarations.
import { join } from 'node:path';
import ts from 'typescript';
import { read } from './builds.mjs';
import { requireFreshBuild } from './freshness.mjs';
import { root } from './process.mjs';

let loaded;

/** Returns `{ checker, entries }`. An entry is `{ name, exports }`, and an export is `{ name, symbol, isValue }`. */
export function loadExports() {
  if (loaded) return loaded;
  requireFreshBuild();
  const files = Object.entries(JSON.parse(read('package.json')).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => ({
      name: `event-target-tree${path.slice(1)}`,
      file: join(root, types.import ?? types),
    }));
  const program = ts.createProgram(
    files.map(({ file }) => file),
    { module: ts.ModuleKind.Node16, types: [], lib: ['lib.es2019.d.ts'] },
  );
  const checker = program.getTypeChecker();

  function describe(exported) {
    const symbol = resolveAlias(checker, exported);
    return { name: exported.name, symbol, isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0 };
  }

  const entries = files.map(({ name, file }) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(describe);
    return { name, exports: exports.sort((a, b) => (a.name < b.name ? -1 : 1)) };
  });
  loaded = { checker, entries };
  return loaded;
}

export function resolveAlias(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The entries without the ES5 ones, which repeat their exports. */
export const modernEntries = () => loadExports().entries.filter(({ name }) => !name.endsWith('/es5'));
