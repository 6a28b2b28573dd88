// npm run mutation -- [--concurrency <count>] [<folder or file of lib>...]
// Has Stryker change the source one place at a time, and lists the changes that no behavioural spec notices.
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { behaviouralSpecs } from '../runner/suites.mjs';
import { installPackages } from '../install.mjs';
import { output, root } from '../process.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { concurrency: { type: 'string', default: '2' } },
});
const chosen = positionals.length > 0 ? positionals : ['records', 'listeners', 'dispatch', 'tree'];

// These take seconds each, and each mutant that survives would run them all. Leaving them out can only lower the score.
const stressTitles = /\d,000|never ends|router on a changing tree|leaves a signal with little|sweeps out/;

// A mutant is done with at the first spec that fails, so the specs that are nearest to it come first.
const isNear = (file) => chosen.some((name) => file.startsWith(`spec/${name.split('/')[0]}/`) && !/memory/.test(file));
const specs = behaviouralSpecs().map((file) => relative(root, file));

const mochaOptions = {
  spec: [...specs.filter(isNear), ...specs.filter((file) => !isNear(file))],
  grep: `^(?!.*(${stressTitles.source}))`,
};

output(process.execPath, ['spec/support/mutation/repeat.mjs', mochaOptions.grep, ...mochaOptions.spec]);

installPackages('spec/support/mutation');
const { Stryker } = await import('@stryker-mutator/core');
process.chdir(root);
await new Stryker({
  mutate: [
    ...chosen.map((name) => (name.includes('.ts') ? `lib/${name}` : `lib/${name}/**/*.ts`)),
    // The specs run on the source, where no build's own version of a file is loaded.
    '!lib/**/*.{es5,node}.ts',
  ],
  // Mutants of code that runs only on import would each need a new process and every spec.
  ignoreStatic: true,
  ignorePatterns: ['dist', '.cache', 'bench', 'docs', 'spec/**/node_modules'],
  plugins: [import.meta.resolve('@stryker-mutator/mocha-runner')],
  testRunner: 'mocha',
  mochaOptions,
  concurrency: Number(values.concurrency),
  // A mutant can leave a module's state broken, and then the later ones in its process seem to be noticed too. A new
  // process for each would take hours, so this only bounds the error.
  maxTestRunnerReuse: 20,
  tempDirName: '.cache/stryker',
  dryRunTimeoutMinutes: 15,
  // A timeout counts as noticed, so a busy machine must not cause one.
  timeoutMS: 60000,
  reporters: ['clear-text', 'progress-append-only', 'json'],
  clearTextReporter: { allowColor: false, logTests: false, reportTests: false },
  jsonReporter: { fileName: join(root, '.cache/mutation.json') },
}).runMutationTest();
