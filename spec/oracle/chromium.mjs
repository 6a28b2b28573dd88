// Runs generated programs on Chromium's elements and on our targets, and compares the traces.
/* global generateProgram, runProgram, domWorld, libraryWorld, EventTargetTree */
import { expect } from 'chai';
import { modernScript } from '../support/builds.mjs';
import { launchChromium, openPage } from '../support/chromium.mjs';
import { oracleScript } from './scripts.mjs';

const programs = 10000;

function compare({ count, withShadows, kind }) {
  const options = {
    'stored links': {},
    'parent hooks on mixed-in objects': { hooks: true },
    "Chromium's events": { Event },
  }[kind];
  const differences = [];
  let lines = 0;
  for (let seed = 0; seed < count; seed++) {
    const program = generateProgram(seed, withShadows);
    // Once our dispatch is over, a host's initEvent cannot reset the target that we gave its event.
    if (options.Event) program.actions = program.actions.filter(({ op }) => op !== 'init');
    const expected = runProgram(program, domWorld());
    const actual = runProgram(program, libraryWorld(EventTargetTree, options));
    lines += expected.length;
    if (expected.join() !== actual.join()) differences.push({ seed, expected, actual });
  }
  differences.sort((a, b) => a.expected.length - b.expected.length);
  return { lines, differing: differences.length, shortest: differences[0] };
}

describe('against Chromium', () => {
  let browser, page;
  before(async () => {
    browser = await launchChromium();
    page = await openPage(browser);
    await page.addScriptTag({ content: modernScript('') + oracleScript });
  });
  after(() => browser?.close());

  for (const withShadows of [false, true]) {
    for (const kind of ['stored links', 'parent hooks on mixed-in objects', "Chromium's events"]) {
      it(`${programs} programs ${withShadows ? 'with shadow trees' : 'on plain trees'}, with ${kind}`, async () => {
        const { lines, differing, shortest } = await page.evaluate(compare, { count: programs, withShadows, kind });
        if (shortest) {
          expect(shortest.actual, `${differing} differ; seed ${shortest.seed}`).to.deep.equal(shortest.expected);
        }
        expect(lines).to.be.above(programs * 10);
      });
    }
  }
});
