// node spec/support/mutation/repeat.mjs <grep> <spec>...
// Stryker runs the specs again and again in one process. A spec that passes only the first time would seem to notice
// every mutant, and raise the score. This runs them twice with no mutant, and fails if one of them does.
import { join } from 'node:path';
import Mocha from 'mocha';
import settings from '../../../.mocharc.cjs';
import { root } from '../process.mjs';

const [grep, ...specs] = process.argv.slice(2);
const { require: setupFiles, ...options } = settings;
const mocha = new Mocha({ ...options, grep: new RegExp(grep) }).cleanReferencesAfterRun(false);
for (const file of setupFiles) mocha.rootHooks((await import(join(root, file))).mochaHooks);
specs.forEach((file) => mocha.addFile(file));
await mocha.loadFilesAsync();
mocha.lazyLoadFiles(true);

const countFailures = () => new Promise((resolve) => mocha.run(resolve));
const failures = (await countFailures()) + (await countFailures());
process.exit(failures === 0 ? 0 : 1);
