// Mocha hooks that hold a run to the list of meant differences.
import { buildUnderTest } from './builds.cjs';
import { differences } from './differences.mjs';
import { behaviouralSpecs } from './suites.mjs';

const testsOf = (suite) => [...suite.tests, ...suite.suites.flatMap(testsOf)];

// Stryker runs the same tests many times in one process, and inverting one twice would undo it.
const inverted = new WeakSet();

/** A meant difference has to fail by an assertion. It then shows as pending, since it has not passed. */
function expectToFail(test, reason) {
  if (inverted.has(test)) return;
  inverted.add(test);
  const run = test.fn;
  test.fn = async function () {
    try {
      await run.call(this);
    } catch (error) {
      if (error?.name !== 'AssertionError') throw error;
      this.skip();
    }
    throw new Error(`This passes on ${buildUnderTest}, but is listed as a difference: ${reason}`);
  };
}

export const mochaHooks = {
  beforeAll() {
    const tests = testsOf(this.test.parent);
    const files = new Set(tests.map(({ file }) => file));
    const hasAllSpecs = behaviouralSpecs().every((file) => files.has(file));
    for (const { builds, titles, reason } of differences.filter(({ builds }) => builds.includes(buildUnderTest))) {
      for (const title of titles) {
        const listed = tests.filter((test) => test.fullTitle().startsWith(title));
        if (listed.length === 0 && hasAllSpecs) throw new Error(`No spec of ${builds} is named "${title}"`);
        listed.forEach((test) => expectToFail(test, reason));
      }
    }
  },
};
