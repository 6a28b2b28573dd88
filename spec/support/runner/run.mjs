// node spec/support/runner/run.mjs [--all] [<build>...]
// Runs the behavioural specs on each build that is named, or on every one. --all adds the specs of the built files.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { root } from '../process.mjs';
import { buildNames } from './builds.cjs';
import { behaviouralSpecs, quickIntegrationSpecs } from './suites.mjs';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
const specs = [...behaviouralSpecs(), ...(values.all ? quickIntegrationSpecs() : [])];

function passesOn(build) {
  console.log(`The specs on ${build}`);
  const env = { ...process.env, BUILD: build, ALL_SPECS: 'true' };
  const mocha = ['node_modules/mocha/bin/mocha.js', ...specs];
  return spawnSync(process.execPath, mocha, { cwd: root, env, stdio: 'inherit' }).status === 0;
}

const failed = (positionals.length > 0 ? positionals : buildNames).filter((build) => !passesOn(build));
if (failed.length > 0) {
  console.error(`The specs failed on ${failed.join(', ')}`);
  process.exit(1);
}
