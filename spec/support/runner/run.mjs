// node spec/support/runner/run.mjs [<build>...]
// Runs the behavioural specs on each build that is named, or on every one.
import { spawnSync } from 'node:child_process';
import { root } from '../process.mjs';
import { buildNames } from './builds.cjs';
import { behaviouralSpecs } from './suites.mjs';

const named = process.argv.slice(2);

function passesOn(build) {
  console.log(`The specs on ${build}`);
  const env = { ...process.env, BUILD: build, ALL_SPECS: 'true' };
  const mocha = ['node_modules/mocha/bin/mocha.js', ...behaviouralSpecs()];
  return spawnSync(process.execPath, mocha, { cwd: root, env, stdio: 'inherit' }).status === 0;
}

const failed = (named.length > 0 ? named : buildNames).filter((build) => !passesOn(build));
if (failed.length > 0) {
  console.error(`The specs failed on ${failed.join(', ')}`);
  process.exit(1);
}
