// MuJS keeps a function's variables on a stack of 256 values, which a few nested dispatches fill. It keeps them on the
// heap if the function has another inside it. So each that has many gets one, in dead code that other engines drop.
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { isFunction, walk } from './syntax.mjs';

const mostOnStack = 4;

function renderChunk(code) {
  const slots = new Map();
  for (const [node, ancestors] of walk(parse(code, { ecmaVersion: 5 }))) {
    const scope = ancestors.findLast(isFunction);
    if (isFunction(node)) slots.set(node, node.params.length).set(scope, -Infinity);
    if (node.type === 'VariableDeclarator') slots.set(scope, slots.get(scope) + 1);
  }
  const output = new MagicString(code);
  for (const [node, count] of slots) {
    if (count > mostOnStack) output.appendLeft(node.body.end - 1, ';if(0)(function(){});');
  }
  return output.toString();
}

/** An output plugin, to come after the minifier. */
export const spareStack = { name: 'spare-stack', renderChunk };
