// An interpreter pays for every call, so the builds that interpreters run have the functions tagged @inline written
// out at each call. Such a function may declare variables, and must then return an expression.
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { isFunction, walk } from './syntax.mjs';

const isSimple = (node) => ['Identifier', 'Literal', 'ThisExpression'].includes(node.type);

const namesIn = (node) => walk(node).flatMap(([{ type, name }]) => (type === 'Identifier' ? [name] : []));

function namesDeclaredIn(scope) {
  return walk(scope)
    .flatMap(([node]) => [node.id, node.param, ...(node.params ?? [])].filter(Boolean))
    .flatMap(namesIn);
}

function describe(declaration) {
  const statements = declaration.body.body;
  if (
    statements.some(
      ({ type }, index) => type !== (index === statements.length - 1 ? 'ReturnStatement' : 'VariableDeclaration'),
    )
  ) {
    throw new Error(`${declaration.id.name} cannot be inlined: it does more than declare and return`);
  }
  const variables = statements.slice(0, -1).flatMap(({ declarations }) => declarations);
  const own = namesDeclaredIn(declaration);
  const freeNames = namesIn(declaration).filter((name) => !own.includes(name));
  return { declaration, variables, result: statements.at(-1).argument, freeNames };
}

/** Inlines the calls that have no other such call inside them, or inside their callee. Returns null if there are none. */
function inlineOnce(code, pass) {
  const tagged = new Set();
  const onComment = (_isBlock, text, _start, end) =>
    text.includes('@inline') && tagged.add(end + /^\s*/.exec(code.slice(end, end + 99))[0].length);
  const nodes = walk(parse(code, { ecmaVersion: 'latest', onComment }));
  const callees = new Map(
    nodes
      .filter(([node]) => node.type === 'FunctionDeclaration' && tagged.has(node.start))
      .map(([node]) => [node.id.name, describe(node)]),
  );
  const isInlinable = (node) => node.type === 'CallExpression' && callees.has(node.callee.name);
  const hasInlinable = (node) => walk(node).some(([inner]) => isInlinable(inner));
  const contains = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;
  const output = new MagicString(code);
  const temporaries = new Map();

  function substitute(expression, replacements) {
    const text = new MagicString(code.slice(expression.start, expression.end), { offset: -expression.start });
    for (const [node, ancestors] of walk(expression)) {
      if (node.type !== 'Identifier' || !replacements.has(node.name)) continue;
      text.overwrite(
        node.start,
        node.end,
        (ancestors.at(-1)?.shorthand ? `${node.name}: ` : '') + replacements.get(node.name),
      );
    }
    return `(${text})`;
  }

  for (const [call, ancestors] of nodes.filter(([node]) => isInlinable(node))) {
    const { declaration, variables, result, freeNames } = callees.get(call.callee.name);
    const scopes = ancestors.filter((node) => isFunction(node) && !contains(node, declaration));
    const body = scopes.at(-1)?.body;
    // Temporaries need a function body to be declared in.
    if (
      body?.type !== 'BlockStatement' ||
      !contains(body, call) ||
      [declaration, ...call.arguments].some(hasInlinable)
    ) {
      continue;
    }

    const hidden = namesDeclaredIn(scopes[0]).find((name) => freeNames.includes(name));
    if (hidden) throw new Error(`${declaration.id.name} cannot be inlined where "${hidden}" means something else`);

    const replacements = new Map();
    const steps = [];
    let bound = 0;
    const bind = (name, value) => {
      // The calls of one pass never overlap, so they share their temporaries. MuJS has a very small stack.
      const temporary = `inlined${pass}$${bound++}`;
      temporaries.set(body, new Set(temporaries.get(body)).add(temporary));
      if (value) steps.push(`${temporary} = ${value}`);
      replacements.set(name, temporary);
    };
    declaration.params.forEach(({ name }, index) => {
      const argument = call.arguments[index];
      const text = code.slice(argument.start, argument.end);
      if (isSimple(argument)) replacements.set(name, text);
      else bind(name, `(${text})`);
    });
    for (const { id, init } of variables) bind(id.name, init && substitute(init, replacements));
    output.overwrite(call.start, call.end, `(${[...steps, substitute(result, replacements)].join(', ')})`, {
      contentOnly: true,
    });
  }
  for (const [body, names] of temporaries) output.appendLeft(body.start + 1, `\nvar ${[...names].join(', ')};`);
  return output.hasChanged() ? output.toString() : null;
}

function inlineCalls(code) {
  // Hermes builds the whole arguments object to read past its end.
  code = code.replace(/\barguments\[(\d)]/g, '(arguments.length > $1 ? $& : undefined)');
  for (let pass = 0, next = code; next !== null; next = inlineOnce(code, pass++)) code = next;
  return code;
}

// The plain and the minified output start from the same code.
const done = new Map();

export const inline = {
  name: 'inline',
  renderChunk: (code) => done.get(code) ?? done.set(code, inlineCalls(code)).get(code),
};
