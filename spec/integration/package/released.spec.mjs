// Beside a copy of each released version, which is built from this repository's history.
import { expect } from 'chai';
import * as current from 'event-target-tree';
import { read } from '../../support/builds.mjs';
import { bundle } from '../../support/bundles.mjs';
import { beyondEs5, realm } from '../../support/realms.mjs';
import { releases } from '../../support/releases.mjs';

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

for (const release of releases) {
  describe(`beside version ${release.version}`, () => {
    let released;
    before(() => (released = release.load('')));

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

    if (!release.sharesTrees) {
      it('linking one of its targets names the cause', () => expectRefusal(released, release.version.slice(0, 3)));
    }

    it('every export of its entries is still there', async () => {
      for (const entry of release.entries) {
        expect({ ...(await import(`event-target-tree${entry}`)) }).to.include.keys(Object.keys(release.load(entry)));
      }
    });
  });
}

describe('beside a copy with other keys', () => {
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
