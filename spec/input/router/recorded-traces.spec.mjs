import { expect } from 'chai';
import * as library from 'event-target-tree';
import * as input from 'event-target-tree/input';
import { oracle, readTraces } from '../../support/oracle/scripts.mjs';

const { generateScene, playOnRouter } = oracle;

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
});
