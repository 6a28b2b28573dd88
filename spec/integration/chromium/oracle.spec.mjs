// Runs generated programs on Chromium's elements and on our targets, and compares the traces.
/* global generateProgram, runProgram, domWorld, libraryWorld, runSignalProgram, EventTargetTree */
import { expect } from 'chai';
import * as library from 'event-target-tree';
import * as input from 'event-target-tree/input';
import { modernScript } from '../../support/builds.mjs';
import { launchChromium, openPage } from '../../support/chromium.mjs';
import { createInputDriver } from '../../support/oracle/real-input.mjs';
import { oracle, oracleScript } from '../../support/oracle/scripts.mjs';

const programs = 10000;
const scenes = 1200;
const sparseScenes = 400;
const pages = 4;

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
    await page.addScriptTag({ content: modernScript('', '/web') + oracleScript });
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

  it(`${programs} programs of signals`, async () => {
    const { lines, differing } = await page.evaluate((count) => {
      const pairs = Array.from({ length: count }, (_, seed) =>
        [window, EventTargetTree].map((host) => runSignalProgram(seed, host)),
      );
      return {
        lines: pairs.flat(2).length / 2,
        differing: pairs.find(([expected, actual]) => expected.join() !== actual.join()),
      };
    }, programs);
    if (differing) expect(differing[1]).to.deep.equal(differing[0]);
    expect(lines).to.be.above(programs * 5);
  });

  /** Plays the scenes on Chromium and on the router, and returns the types of event that were heard. */
  async function compareScenes(count, generate) {
    const types = new Set();
    // Most of the time goes to waiting for frames, so several pages play at once.
    // Each has a fixed share of the seeds, so that a failure comes again in the next run.
    const playShare = async (firstSeed) => {
      const play = await createInputDriver(browser);
      for (let seed = firstSeed; seed < count; seed += pages) {
        const expected = await play(generate(seed));
        for (const line of expected) types.add(line.split(',')[0]);
        for (const hooks of [false, true]) {
          const actual = oracle.playOnRouter(generate(seed), { ...library, ...input }, hooks);
          expect(actual, `seed ${seed}`).to.deep.equal(expected);
        }
      }
    };
    await Promise.all(Array.from({ length: pages }, (_, index) => playShare(index)));
    return types;
  }

  it('a scene does not inherit the press whose release the scene before it lost', async () => {
    const sceneOf = (reactions, steps) => ({
      nodes: [
        { kind: 'element', parent: null },
        { kind: 'element', parent: 0 },
      ],
      reactions,
      steps: steps.map((step, index) => ({ hit: 1, ...oracle.placeOf(1), time: 50 * (index + 1), ...step })),
    });
    // The press is outside the cells, on the one element that outlives a scene.
    const lostRelease = sceneOf(
      [],
      [
        { op: 'down', hit: -1, ...oracle.placeOf(-1), button: 0, buttons: 1, clicks: 1 },
        { op: 'move', buttons: 0 },
      ],
    );
    const releaseWithoutPress = sceneOf(
      [{ on: 1, type: 'pointermove', action: 'capture', subject: 1, times: 1 }],
      [
        { op: 'move', buttons: 1 },
        { op: 'up', button: 0, buttons: 0 },
      ],
    );
    const play = await createInputDriver(browser);
    const alone = await play(releaseWithoutPress);
    await play(lostRelease);
    expect(await play(releaseWithoutPress)).to.deep.equal(alone);
  });

  it(`${scenes} scenes of real mouse, touch and key input`, async () => {
    // The 21 types of event, and both answers of hasPointerCapture.
    expect((await compareScenes(scenes, oracle.generateScene)).size).to.equal(23);
  });

  it(`${sparseScenes} such scenes in which few targets listen`, async () => {
    expect([...(await compareScenes(sparseScenes, oracle.generateSparseScene))]).to.include.members([
      ...['enter', 'leave', 'over', 'out'],
      ...['down', 'click', 'focus'],
    ]);
  });
});
