// A minifier cannot shorten the names of properties, so every build does that for those that only the library sees.
// Copies of the library read each other's records: to change a letter, raise the numbers in lib/records/keys.ts.
// A name must not be that of anything public or built in, since it is replaced wherever it stands.
import ts from 'typescript';

const shortNames = new Map(Object.entries({
  action: 'a', begin: 'b', byCallback: 'q', captures: 'p', children: 'n', count: 'C', errors: 'g', escort: 'i', foreign: 'f', head: 'h',
  invocationTarget: 't', isOurs: 'w', item: 'u', listeners: 'l', onChange: 'c', others: 'o', owner: 'e', previous: 'r', ref: 'E', refs: 'z', router: 'T',
  run: 'O', scope: 's', serial: 'P', shadow: 'd', standIn: 'j', tail: 'm', targetRecord: 'k', unhook: 'v', witness: 'S',
  // Those of /input, which are in no record.
  pathTo: 'A', nearest: 'B', fire: 'D', findHeld: 'F', moveTo: 'G', moveWithin: 'H', pendingCapture: 'I', pressed: 'J', press: 'K', scene: 'L',
  focusState: 'M', pointers: 'N', lastPress: 'Q', waiting: 'R', inTurn: 'U', toPath: 'V', toPointer: 'W', pointerInput: 'X', keyInput: 'Y', route: 'Z', ofType: '$', attributes: '_',
}));

/** A TypeScript transformer, for the compiled code. */
export const shortenNames = (context) => (file) => {
  const { factory } = context;
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const name = ts.isBindingElement(node) ? (node.propertyName ?? node.name) : node.name;
    const short = name && ts.isIdentifier(name) && shortNames.get(name.text);
    if (!short) return node;
    if (ts.isPropertyAccessExpression(node)) return factory.updatePropertyAccessExpression(node, node.expression, factory.createIdentifier(short));
    if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(short, name);
    if (ts.isBindingElement(node) && !ts.isArrayBindingPattern(ts.getOriginalNode(original).parent)) return factory.createBindingElement(undefined, short, node.name, node.initializer);
    if (ts.isPropertyAssignment(node)) return factory.createPropertyAssignment(short, node.initializer);
    if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) return factory.replacePropertyName(node, factory.createIdentifier(short));
    return node;
  }
  return ts.visitNode(file, visit);
};
