// Lists every entry's exports with their signatures, and the types that those mention.
// `node spec/integration/types/surface.mjs` rewrites surface.txt, which the tests compare.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { loadExports, resolveAlias } from '../../support/exports.mjs';
import { root } from '../../support/process.mjs';

export const surfacePath = 'spec/integration/types/surface.txt';

export function describeSurface() {
  const { checker, entries } = loadExports();
  const printer = ts.createPrinter({ removeComments: true });
  const printed = new Set();

  /** The declarations of a symbol that have not been listed yet, then those that they mention. */
  function declarationsOf(symbol) {
    return (resolveAlias(checker, symbol).declarations ?? []).flatMap((declaration) => {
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
    .map(({ name, exports }) => {
      const lines = exports.map((each) => `# ${each.isValue ? 'value' : 'type '} ${each.name}`);
      return [`#### ${name}`, ...lines, ...exports.flatMap(({ symbol }) => declarationsOf(symbol)), ''].join('\n');
    })
    .join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(root, surfacePath), describeSurface());
