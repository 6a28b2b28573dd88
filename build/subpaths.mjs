// Resolvers that ignore "exports" look for a subpath as a folder. Each one gets a package.json that leads to the
// files which "exports" would. Git ignores the folders.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

/** The file that a resolver with these conditions gets. */
function choose(target, conditions) {
  if (typeof target === 'string') return target;
  const key = Object.keys(target).find((name) => name === 'default' || conditions.includes(name));
  return choose(target[key], conditions);
}

// `exports` reaches these through `imports`, which such a resolver ignores too.
const compatFiles = { main: '../dist/node/compat.js', module: '../dist/esm/compat/require.js' };

export function writeSubpaths() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const [subpath, target] of Object.entries(exports)) {
    if (subpath === '.' || typeof target === 'string') continue;
    const file = (...conditions) => posix.relative(subpath, choose(target, ['require', ...conditions]));
    const manifest = {
      main: file(),
      module: file('module'),
      'react-native': file('react-native'),
      types: file('types'),
      ...(subpath === './compat' && compatFiles),
    };
    mkdirSync(subpath, { recursive: true });
    writeFileSync(`${subpath}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}
