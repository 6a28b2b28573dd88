import { expect } from 'chai';
import * as library from 'event-target-tree';
import * as input from 'event-target-tree/input';
import { oracle, readTraces } from '../../support/oracle/scripts.mjs';

const { generateScene, generateSparseScene, playOnRouter } = oracle;

describe("Chromium's recorded traces", () => {
  const traces = readTraces();
  for (const hooks of [false, true]) {
    it(`of real input are the router's, with ${hooks ? 'parent hooks' : 'stored links'}`, () => {
      expect(traces.input).to.have.length(100);
      traces.input.forEach((expected, seed) => {
        expect(playOnRouter(generateScene(seed), { ...library, ...input }, hooks).join('|'), `seed ${seed}`).to.equal(
          expected,
        );
      });
    });
  }

  it("of scenes in which few targets listen are the router's", () => {
    expect(traces.sparseInput).to.have.length(100);
    traces.sparseInput.forEach((expected, seed) => {
      const actual = playOnRouter(generateSparseScene(seed), { ...library, ...input }, false);
      expect(actual.join('|'), `seed ${seed}`).to.equal(expected);
    });
  });
});
