// Lists every entry's exports with their signatures, and the types that those mention.
// `node spec/types/surface.mjs` rewrites surface.txt, which the tests compare.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { read } from '../support/builds.mjs';
import { root } from '../support/process.mjs';

export const surfacePath = 'spec/types/surface.txt';

export function describeSurface() {
  const entries = Object.entries(JSON.parse(read('package.json')).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [`event-target-tree${path.slice(1)}`, join(root, types.import ?? types)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.Node16, types: [], lib: ['lib.es2019.d.ts'] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const printed = new Set();

  /** The declarations of a symbol that have not been listed yet, then those that they mention. */
  function declarationsOf(symbol) {
    return (resolve(symbol).declarations ?? []).flatMap((declaration) => {
      const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
      const file = node.getSourceFile();
      if (node.parent !== file || !file.fileName.includes('/dist/types/') || printed.has(node)) return [];
      printed.add(node);
      const mentioned = [];
      (function visit(child) {
        const found = ts.isIdentifier(child) && checker.getSymbolAtLocation(child);
        if (found) mentioned.push(found);
        ts.forEachChild(child, visit);
      })(node);
      return [
        printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/^(export )?(declare )?/, ''),
        ...mentioned.flatMap(declarationsOf),
      ];
    });
  }

  return entries
    .map(([name, file]) => {
      const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
      exported.sort((a, b) => (a.name < b.name ? -1 : 1));
      const lines = exported.map(
        (symbol) => `# ${resolve(symbol).flags & ts.SymbolFlags.Value ? 'value' : 'type '} ${symbol.name}`,
      );
      return [`#### ${name}`, ...lines, ...exported.flatMap(declarationsOf), ''].join('\n');
    })
    .join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(root, surfacePath), describeSurface());
