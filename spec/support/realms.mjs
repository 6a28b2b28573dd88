import { createContext, runInContext } from 'node:vm';

export const beyondEs5 = [
  'Symbol',
  'Map',
  'Set',
  'WeakMap',
  'WeakRef',
  'FinalizationRegistry',
  'Promise',
  'Reflect',
  'Proxy',
  'Object.setPrototypeOf',
  'Object.assign',
  'Array.from',
  'Array.prototype.find',
  'Array.prototype.includes',
  'String.prototype.repeat',
  'Number.isInteger',
  'globalThis',
];

/** Runs `script` in a new realm that has `globals` and lacks `missing`. Returns a function that runs more there. */
export function realm(script, globals = {}, missing = []) {
  const context = createContext(globals, { codeGeneration: { strings: false } });
  runInContext(
    ['console', ...missing]
      .filter((name) => !(name in globals))
      .map((name) => `delete ${name};`)
      .join(''),
    context,
  );
  runInContext(script, context);
  return (source) => runInContext(source, context);
}
