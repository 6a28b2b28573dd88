// A minifier cannot shorten the names of properties, so every build does that for those that only the library sees.
// Copies of the library read each other's records: to change a letter, raise the numbers in lib/records/keys.ts.
// A name must not be that of anything public or built in, since it is replaced wherever it stands.
import ts from 'typescript';

const shortNames = new Map(
  Object.entries({
    action: 'nr',
    begin: 'd',
    byCallback: 'f',
    captures: 'n',
    children: 'p',
    count: 'e',
    errors: 'et',
    escort: 'i',
    foreign: 'l',
    hasCaptured: '$',
    head: 'ee',
    invocationTarget: 't',
    isOurs: 'ro',
    item: 'c',
    listeners: 'tt',
    onChange: 'o',
    others: 's',
    owner: 'tn',
    previous: 'rt',
    ref: 'nn',
    refs: 'tr',
    router: 'r',
    run: 'm',
    scope: 'no',
    serial: 'P',
    shadow: 'eo',
    standIn: 'R',
    tail: 'te',
    targetRecord: 'a',
    unhook: 'ne',
    witness: 're',
    // Those of /input, which are in no record.
    pathTo: 'O',
    nearest: 'h',
    fire: 'u',
    findHeld: 'T',
    moveTo: 'er',
    moveWithin: 'A',
    pendingCapture: 'rn',
    pressed: 'rr',
    press: 'b',
    scene: 'ot',
    focusState: 'L',
    pointers: 'oo',
    lastPress: 'oe',
    waiting: 'or',
    inTurn: 'v',
    toPath: 'E',
    toPointer: 'nt',
    pointerInput: 'I',
    keyInput: 'z',
    route: 'H',
    ofType: 'W',
    attributes: 'g',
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
