import { join } from 'node:path';
import { createFolder } from './folders.mjs';
import { installed } from './install.mjs';
import { output } from './process.mjs';

export const hermesPath = installed('hermes-engine-cli/linux64-bin/hermes');

/** Returns what the script prints. It is optimized, as in a release build of an app. */
export const runOnHermes = (script, flags = []) =>
  output(hermesPath, ['-w', '-O', ...flags, join(createFolder({ 'script.js': script }), 'script.js')]);
