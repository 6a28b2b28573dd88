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

/**
 * A realm is collected at some time after its spec. If one of its registries has a clean-up pending just then, V8 runs no
 * more finalizers in the whole process, and the specs of memory fail. A registry that watches nothing never has one.
 */
const withoutFinalizers = 'FinalizationRegistry.prototype.register = function () {};';

/**
 * Runs `script` in a new realm that has `globals` and lacks `missing`. Returns a function that runs more there.
 * No finalizer runs in that realm.
 */
export function realm(script, globals = {}, missing = []) {
  const context = createContext(globals, { codeGeneration: { strings: false } });
  if (!('FinalizationRegistry' in globals)) runInContext(withoutFinalizers, context);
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
