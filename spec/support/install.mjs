import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath } from './chromium.mjs';
import { output, root } from './process.mjs';

const debianPackages = {
  mujs: 'mujs',
  duk: 'duktape',
  jsc: 'libjavascriptcoregtk-4.0-bin',
  gjs: 'gjs',
  chromium: 'chromium',
  'firefox-esr': 'firefox-esr',
  rhino: 'rhino',
};

/** Where a file of an engine's npm package is. */
export const installed = (path) => join(root, 'spec/engines/node_modules', path);

/** Installs the locked dependencies of a folder that is a package of its own, unless they are there. */
export function installPackages(folder) {
  const cwd = join(root, folder);
  if (existsSync(join(cwd, 'node_modules'))) return;
  console.error(`Installing the packages of ${folder}`);
  // The binaries are inside the packages, and are run from there.
  output('npm', ['ci', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'], { cwd });
}

export function installEngines() {
  installPackages('spec/engines');
  installCommands(debianPackages);
}

/** Installs the Debian package of each command that is missing. */
export function installCommands(packages) {
  const missing = Object.keys(packages)
    .filter((command) => !findOnPath(command))
    .map((command) => packages[command]);
  if (missing.length === 0) return;
  if (process.getuid() !== 0) {
    throw new Error(`Packages are missing. As root, run: apt-get install ${missing.join(' ')}`);
  }
  console.error(`Installing ${missing.join(', ')}`);
  output('apt-get', ['update']);
  output('apt-get', ['install', '-y', '--no-install-recommends', ...missing], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}
