// V8 keeps one cache for each place that stores a property, and gives it up once that place has seen two keys.
// So where symbols exist, each call of `attach` becomes the assignment that it makes.
import ts from 'typescript';

/** A TypeScript transformer, for the compiled code. */
export const assignInPlace = (context) => (file) => {
  const { factory } = context;
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isCallExpression(node) || node.expression.text !== 'attach') return node;
    const [object, key, value] = node.arguments;
    return factory.createAssignment(factory.createElementAccessExpression(object, key), value);
  }
  return ts.visitNode(file, visit);
};
