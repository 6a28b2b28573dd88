// Hermes copies an object literal of constants in one step, but builds any other field by field. So in React Native's
// build a record's literal holds only constants, and is then filled in. That halves the cost of making it.
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { isFunction, walk } from './syntax.mjs';

const isConstant = ({ value }) => value.type === 'Literal';
const isField = ({ type, kind, computed, value }) =>
  type === 'Property' && kind === 'init' && !computed && !isFunction(value);

/** A record has many plain fields, and starts with some of them null. None of its values holds another literal. */
function isRecord(node) {
  return (
    node.type === 'ObjectExpression' &&
    node.properties.length > 5 &&
    node.properties.every(isField) &&
    node.properties.some(({ value }) => value.raw === 'null') &&
    walk(node).filter(([{ type }]) => type === 'ObjectExpression').length === 1
  );
}

export const fillLiterals = {
  name: 'fill-literals',
  renderChunk(code) {
    const output = new MagicString(code);
    const text = ({ start, end }) => code.slice(start, end);
    for (const [node, ancestors] of walk(parse(code, { ecmaVersion: 'latest' }))) {
      const body = ancestors.findLast(isFunction)?.body;
      if (!isRecord(node) || body?.type !== 'BlockStatement') continue;
      const name = `record$${node.start}`;
      const blank = node.properties.map(
        (field) => `${text(field.key)}: ${isConstant(field) ? text(field.value) : null}`,
      );
      const fills = node.properties
        .filter((field) => !isConstant(field))
        .map(({ key, value }) => `${name}.${text(key)} = (${text(value)})`);
      output.overwrite(node.start, node.end, `(${[`${name} = { ${blank.join(', ')} }`, ...fills, name].join(', ')})`);
      output.appendLeft(body.start + 1, `\nvar ${name};`);
    }
    return output.toString();
  },
};
