import { expect } from 'chai';
import * as library from 'event-target-tree';
import * as web from 'event-target-tree/web';
import { oracle, readTraces } from '../support/oracle/scripts.mjs';

const { runSignalProgram } = oracle;

describe("Chromium's recorded traces", () => {
  const traces = readTraces();
  it('of signals are ours', () => {
    expect(traces.signals).to.have.length(100);
    traces.signals.forEach((expected, seed) => {
      expect(runSignalProgram(seed, { ...library, ...web }).join('|'), `seed ${seed}`).to.equal(expected);
    });
  });
});
