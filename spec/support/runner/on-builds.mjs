// npm run specs-on-builds -- [<build>...]
// Runs the specs of behaviour on each build that is named, or on every one that ships.
import { spawnSync } from 'node:child_process';
import { root } from '../process.mjs';
import { shippedBuilds } from './builds.cjs';

const named = process.argv.slice(2);

function passesOn(build) {
  console.log(`The specs on ${build}`);
  const options = { cwd: root, env: { ...process.env, BUILD: build }, stdio: 'inherit' };
  return spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', 'spec'], options).status === 0;
}

const failed = (named.length > 0 ? named : shippedBuilds).filter((build) => !passesOn(build));
if (failed.length > 0) {
  console.error(`The specs failed on ${failed.join(', ')}`);
  process.exit(1);
}
