// Beside a copy of each released version, which is built from this repository's history.
import { join } from 'node:path';
import { expect } from 'chai';
import * as current from 'event-target-tree';
import { read } from '../../support/builds.mjs';
import { bundle } from '../../support/bundles.mjs';
import { createFolder } from '../../support/folders.mjs';
import { output } from '../../support/process.mjs';
import { beyondEs5, realm } from '../../support/realms.mjs';

const releases = {
  0.1: { commit: '7384381', entries: ['', '/helpers', '/compat', '/polyfill'] },
  0.2: { commit: 'b421c37', entries: ['', '/helpers', '/compat', '/polyfill', '/web', '/input'] },
};

const evaluate = (source) =>
  new Function(`${bundle(source, { format: 'iife', globalName: 'exported' })}; return exported;`)();

function expectRefusal(library, version) {
  const ours = new current.EventTarget();
  const Mixed = library.mixinEventTarget(class {});
  for (const theirs of [new library.EventTarget(), new Mixed(), library.mixinEventTarget({})]) {
    for (const use of [
      () => current.setParent(ours, theirs),
      () => current.setParent(theirs, ours),
      () => current.attachShadow(ours, theirs, { mode: 'open' }),
      () =>
        Object.assign(new current.EventTarget(), { [current.getTheParent]: () => theirs }).dispatchEvent(
          new current.Event('x'),
        ),
    ]) {
      expect(use).to.throw(TypeError, `(got one of version ${version})`);
    }
  }
}

for (const [version, { commit, entries }] of Object.entries(releases)) {
  describe(`beside version ${version}.0`, () => {
    let load, released;
    before(() => {
      const folder = createFolder();
      output('bash', ['-ec', `git archive ${commit} lib tsconfig.json | tar -x -C "$0"`, folder]);
      load = (entry) => evaluate(`export * from ${JSON.stringify(join(folder, 'lib', entry))};`);
      released = load('');
    });

    it("each version's events go through the other's trees", () => {
      for (const [events, targets] of [
        [released, current],
        [current, released],
      ]) {
        const [parent, child] = [new targets.EventTarget(), new targets.EventTarget()];
        targets.setParent(child, parent);
        parent.addEventListener('x', (event) => event.target === child && event.detail === 1 && event.preventDefault());
        const event = new events.CustomEvent('x', { bubbles: true, cancelable: true, detail: 1 });
        expect(child.dispatchEvent(event)).to.equal(false);
      }
    });

    it('linking one of its targets names the cause', () => expectRefusal(released, version));

    it('every export of its entries is still there', async () => {
      for (const entry of entries) {
        expect({ ...(await import(`event-target-tree${entry}`)) }).to.include.keys(Object.keys(load(entry)));
      }
    });
  });
}

describe('beside a later version', () => {
  const withLaterKeys = (source) => source.replace(/\b(target|mixin|event)\.\d+/g, '$1.99');

  it('linking one of its targets names the cause', () => {
    const source = bundle("export * from 'event-target-tree';", { format: 'iife', globalName: 'exported' });
    expectRefusal(new Function(`${withLaterKeys(source)}; return exported;`)(), '0.99');
  });

  it('so it does on an engine that has no symbols', () => {
    const source = read('dist/es5/index.js');
    const run = realm(`${withLaterKeys(source)}; var later = EventTargetTree; ${source}`, {}, beyondEs5);
    expect(() => run('EventTargetTree.setParent(new later.EventTarget(), null)')).to.throw('one of version 0.99');
  });
});
