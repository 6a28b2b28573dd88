// node build/subpaths.mjs write|remove
// Resolvers that ignore "exports" look for a subpath as a folder at the top of the package. Each one gets a package.json
// that leads to the files which "exports" would. A checkout has these folders only while it is being packed.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix, relative } from 'node:path';

const subpaths = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([subpath, target]) => subpath !== '.' && typeof target !== 'string',
);

/** The file that a resolver with these conditions gets. */
function choose(target, conditions) {
  if (typeof target === 'string') return target;
  const key = Object.keys(target).find((name) => name === 'default' || conditions.includes(name));
  return choose(target[key], conditions);
}

function write() {
  for (const [subpath, target] of subpaths) {
    const file = (...conditions) => posix.relative(subpath, choose(target, ['require', ...conditions]));
    const manifest = {
      main: file(),
      module: file('module'),
      'react-native': file('react-native'),
      types: file('types'),
    };
    mkdirSync(subpath, { recursive: true });
    writeFileSync(`${subpath}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

function remove() {
  for (const [subpath] of subpaths) rmSync(subpath.split('/')[1], { recursive: true, force: true });
}

// Both `prepare` and `prepack` ask for the folders, because each package manager installs from a git URL in its own way.
// First they run `npm install` inside a clone. That looks just like a contributor's own install, which must not leave the
// folders behind. Then npm runs `prepare` again, started from the app, and pnpm runs `prepack`.
const { npm_command: command, INIT_CWD: startedIn = '.' } = process.env;
const isOwnInstall = ['ci', 'install'].includes(command) && !relative('.', startedIn).startsWith('..');

if (process.argv[2] === 'remove') remove();
else if (!isOwnInstall) write();
