// Module hooks: an `import` of a modern entry gets what `require` of it does.
let namesByEntry;

export function initialize(data) {
  namesByEntry = data;
}

export const resolve = (specifier, context, next) =>
  Object.hasOwn(namesByEntry, specifier) ? { url: `entry:${specifier}`, shortCircuit: true } : next(specifier, context);

export function load(url, context, next) {
  if (!url.startsWith('entry:')) return next(url, context);
  const specifier = url.slice('entry:'.length);
  const names = namesByEntry[specifier];
  const source = `
    import { createRequire } from 'node:module';
    const exported = createRequire(${JSON.stringify(import.meta.url)})(${JSON.stringify(specifier)});
    export const { ${names.filter((name) => name !== 'default').join(', ')} } = exported;
    ${names.includes('default') ? 'export default exported;' : ''}`;
  return { format: 'module', source, shortCircuit: true };
}
