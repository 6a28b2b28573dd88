// A minifier cannot shorten the names of properties, so every build does that for those that only the library sees.
// Copies of the library read each other's records: to change a letter, raise the numbers in lib/records/keys.ts.
// A name must not be that of anything public or built in, since it is replaced wherever it stands.
import ts from 'typescript';

const shortNames = new Map(
  Object.entries({
    action: 'no',
    begin: 'd',
    byCallback: 'f',
    captures: 'o',
    children: 'p',
    count: 'eo',
    errors: 'et',
    escort: 'i',
    foreign: 'l',
    hasCaptured: 'v',
    head: 'ee',
    invocationTarget: 't',
    isOurs: 'ro',
    item: 'c',
    listeners: 'nt',
    onChange: 's',
    others: 'n',
    owner: 'e',
    previous: 'rt',
    ref: 'rn',
    refs: 'F',
    router: 'r',
    run: 'en',
    scope: 'ne',
    serial: 'G',
    shadow: 'er',
    standIn: 'N',
    tail: 'te',
    targetRecord: 'tt',
    unhook: 'a',
    witness: 're',
    // Those of /input, which are in no record.
    pathTo: 'T',
    nearest: 'S',
    fire: 'u',
    findHeld: 'g',
    moveTo: 'L',
    moveWithin: 'k',
    pendingCapture: 'rr',
    pressed: 'b',
    press: 'tr',
    scene: 'ot',
    focusState: 'oo',
    pointers: 'P',
    lastPress: 'oe',
    waiting: 'W',
    inTurn: 'or',
    toPath: 'E',
    toPointer: 'h',
    pointerInput: 'B',
    keyInput: 'I',
    route: 'nr',
    ofType: 'A',
    attributes: 'm',
  }),
);

/** A TypeScript transformer, for the compiled code. */
export const shortenNames = (context) => (file) => {
  const { factory } = context;
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const name = ts.isBindingElement(node) ? (node.propertyName ?? node.name) : node.name;
    const short = name && ts.isIdentifier(name) && shortNames.get(name.text);
    if (!short) return node;
    if (ts.isPropertyAccessExpression(node)) {
      return factory.updatePropertyAccessExpression(node, node.expression, factory.createIdentifier(short));
    }
    if (ts.isShorthandPropertyAssignment(node)) return factory.createPropertyAssignment(short, name);
    if (ts.isBindingElement(node) && !ts.isArrayBindingPattern(ts.getOriginalNode(original).parent)) {
      return factory.createBindingElement(undefined, short, node.name, node.initializer);
    }
    if (ts.isPropertyAssignment(node)) return factory.createPropertyAssignment(short, node.initializer);
    if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) {
      return factory.replacePropertyName(node, factory.createIdentifier(short));
    }
    return node;
  }
  return ts.visitNode(file, visit);
};
