import { expect } from 'chai';
import * as library from 'event-target-tree';
import * as input from 'event-target-tree/input';
import * as web from 'event-target-tree/web';
import { oracle, readTraces } from './scripts.mjs';

const { generateProgram, runProgram, libraryWorld, generateScene, playOnRouter, runSignalProgram } = oracle;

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

  it('of signals are ours', () => {
    expect(traces.signals).to.have.length(100);
    traces.signals.forEach((expected, seed) => {
      expect(runSignalProgram(seed, { ...library, ...web }).join('|'), `seed ${seed}`).to.equal(expected);
    });
  });
});
