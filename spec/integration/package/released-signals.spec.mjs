// Beside the signals of each release that has them.
import { expect } from 'chai';
import { Event, EventTarget } from 'event-target-tree';
import * as current from 'event-target-tree/web';
import { releases } from '../../support/releases.mjs';

for (const release of releases.filter(({ version }) => version !== '0.1.0')) {
  describe(`beside the signals of version ${release.version}`, () => {
    let released;
    before(() => (released = release.load('/web')));

    it("each version's any() follows the other's signals, dependent or not", () => {
      for (const [sources, dependents] of [
        [released, current],
        [current, released],
      ]) {
        const controller = new sources.AbortController();
        const heard = [];
        for (const source of [controller.signal, sources.AbortSignal.any([controller.signal])]) {
          const dependent = dependents.AbortSignal.any([source]);
          dependent.onabort = () => heard.push(dependent.reason);
        }
        controller.abort('why');
        expect([heard, dependents.AbortSignal.any([controller.signal]).reason]).to.deep.equal([['why', 'why'], 'why']);
      }
    });

    it('its signal removes a listener of our target', () => {
      const [controller, target] = [new released.AbortController(), new EventTarget()];
      let calls = 0;
      target.addEventListener('x', () => calls++, { signal: controller.signal });
      target.dispatchEvent(new Event('x'));
      controller.abort();
      target.dispatchEvent(new Event('x'));
      expect(calls).to.equal(1);
    });

    if (release.sharesTrees) return;

    it('our methods do not mistake its records for ours', () => {
      const controller = new released.AbortController();
      expect(() => current.AbortController.prototype.abort.call(controller)).to.throw(TypeError, 'an AbortController');
      expect(() => current.AbortSignal.prototype.throwIfAborted.call(controller.signal)).to.throw(
        TypeError,
        'an AbortSignal',
      );
    });
  });
}
