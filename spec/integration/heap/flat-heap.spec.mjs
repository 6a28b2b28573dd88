// A service that follows docs/services.md for months. Each kind of classes has a process, whose heap nothing else moves.
import { expect } from 'chai';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { output } from '../../support/process.mjs';

const jobs = '5000';
const mostBytes = 300;

/** These keep a job until its signal aborts, with Node's own classes too. They show that the measure sees a leak. */
const kept = ['a pending once', 'an abort listener'];

describe('of a job that is dropped', () => {
  before(requireFreshBuild);

  for (const classes of ["Node's targets and signals", "our targets and Node's signals", 'our targets and signals']) {
    it(`under ${mostBytes} bytes stay with ${classes}, unless it still waits for its signal`, () => {
      const script = 'spec/integration/heap/service-jobs.cjs';
      const bytes = JSON.parse(output(process.execPath, ['--expose-gc', script, jobs, classes]));
      const leaking = Object.keys(bytes).filter((pattern) => !(bytes[pattern] < mostBytes));
      expect(leaking, JSON.stringify(bytes)).to.deep.equal(kept);
    });
  }
});
