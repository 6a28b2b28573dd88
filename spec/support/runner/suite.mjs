// npm run suite -- <folder or file of spec/integration>... [<options of mocha>]
// Runs each in a process of its own, after its folder's setup.mjs if there is one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../process.mjs';

const args = process.argv.slice(2);
const firstOption = args.findIndex((argument) => argument.startsWith('-'));
const options = firstOption < 0 ? [] : args.splice(firstOption);
if (args.length === 0) throw new Error('Name a folder of spec/integration, as in: npm run suite -- hosts');

for (const name of args) {
  const setup = join(root, 'spec/integration', name.split('/')[0], 'setup.mjs');
  const command = [
    'node_modules/mocha/bin/mocha.js',
    ...['--no-config', '--timeout', '600000', '--fail-zero', '--forbid-only'],
    ...['--extension', '.spec.mjs', '--recursive', '--ignore', '**/node_modules/**'],
    ...(existsSync(setup) ? ['--require', setup] : []),
    ...options,
    join('spec/integration', name),
  ];
  if (spawnSync(process.execPath, command, { cwd: root, stdio: 'inherit' }).status !== 0) process.exit(1);
}
