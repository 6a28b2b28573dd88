// Two corrections that MuJS needs in the ES5 files. `npm run test:engines -- MuJS` fails without either.
import { parse } from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';

/**
 * Web IDL's attributes are enumerable, so the library redefines each accessor of its classes. MuJS ignores that once
 * TypeScript's output has defined the accessor as not enumerable.
 */
export const enumerableAccessors = {
  name: 'enumerable-accessors',
  renderChunk: (code) => code.replace(/^( +enumerable: )false,$/gm, '$1true,'),
};

const mostVariablesOnStack = 2;

const isFunction = ({ type }) => type === 'FunctionDeclaration' || type === 'FunctionExpression';

/** The functions that have many variables, and no other function inside them. */
function findStackHeavyFunctions(code) {
  const variableCounts = new Map();
  const outerFunctions = new Set();
  const enclosingFunction = (ancestors) => ancestors.slice(0, -1).findLast(isFunction);
  const count = (owner, added) => variableCounts.set(owner, (variableCounts.get(owner) ?? 0) + added);
  ancestor(parse(code, { ecmaVersion: 5 }), {
    VariableDeclarator: (_node, _state, ancestors) => count(enclosingFunction(ancestors), 1),
    Function(node, _state, ancestors) {
      count(node, node.params.length);
      outerFunctions.add(enclosingFunction(ancestors));
    },
  });
  return [...variableCounts.keys()].filter(
    (node) => !outerFunctions.has(node) && variableCounts.get(node) > mostVariablesOnStack,
  );
}

/**
 * MuJS keeps a function's variables on a stack of 256 values, which a few nested dispatches fill. It keeps them on the
 * heap if the function has another inside it. So each function that has many gets one, in dead code that other engines
 * drop. This has to come after the minifier, which would drop it too.
 *
 * The code goes first, because SpiderMonkey warns of a statement after a `return`. An unused declaration would not do:
 * QuickJS and Hermes create its function on every call, which costs QuickJS a third of its speed.
 */
export const variablesOnHeap = {
  name: 'variables-on-heap',
  renderChunk(code) {
    const output = new MagicString(code);
    for (const { body } of findStackHeavyFunctions(code)) {
      const start = body.body.find((statement) => !statement.directive)?.start ?? body.end - 1;
      output.appendLeft(start, 'if(0)(function(){});');
    }
    return output.toString();
  },
};
