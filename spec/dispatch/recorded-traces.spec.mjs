import { expect } from 'chai';
import * as library from 'event-target-tree';
import { oracle, readTraces } from '../support/oracle/scripts.mjs';

const { generateProgram, runProgram, libraryWorld } = oracle;

describe("Chromium's recorded traces", () => {
  const traces = readTraces();
  for (const kind of ['plain', 'shadow']) {
    for (const hooks of [false, true]) {
      it(`are ours for ${kind} trees with ${hooks ? 'parent hooks' : 'stored links'}`, () => {
        expect(traces[kind]).to.have.length(200);
        traces[kind].forEach((expected, seed) => {
          const actual = runProgram(generateProgram(seed, kind === 'shadow'), libraryWorld(library, { hooks }));
          expect(actual, `seed ${seed}`).to.deep.equal(expected.split('|'));
        });
      });
    }
  }
});
