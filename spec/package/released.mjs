// Beside a copy of 0.1.0, which is built from this repository's history.
import { join } from 'node:path';
import { expect } from 'chai';
import * as current from 'event-target-tree';
import { bundle } from '../support/bundles.mjs';
import { createFolder } from '../support/folders.mjs';
import { output } from '../support/process.mjs';

const commit = '7384381';

describe('beside version 0.1.0', () => {
  let released;
  before(() => {
    const folder = createFolder();
    output('bash', ['-ec', `git archive ${commit} lib tsconfig.json | tar -x -C "$0"`, folder]);
    const source = bundle(`export * from ${JSON.stringify(join(folder, 'lib/index.ts'))};`, {
      format: 'iife',
      globalName: 'released',
    });
    released = new Function(`${source}; return released;`)();
  });

  it("each version's events go through the other's trees", () => {
    for (const [events, targets] of [
      [released, current],
      [current, released],
    ]) {
      const [parent, child] = [new targets.EventTarget(), new targets.EventTarget()];
      targets.setParent(child, parent);
      parent.addEventListener('x', (event) => event.target === child && event.detail === 1 && event.preventDefault());
      expect(child.dispatchEvent(new events.CustomEvent('x', { bubbles: true, cancelable: true, detail: 1 }))).to.equal(
        false,
      );
    }
  });

  it('linking one of its targets names the cause', () => {
    const ours = new current.EventTarget();
    for (const theirs of [new released.EventTarget(), new (released.mixinEventTarget(class {}))()]) {
      for (const link of [() => current.setParent(ours, theirs), () => current.setParent(theirs, ours)]) {
        expect(link).to.throw(TypeError, '(got one of version 0.1)');
      }
    }
  });

  it('every export of its main entry is still there', () => {
    expect(current).to.include.keys(Object.keys(released));
  });
});
