// What docs/limits.md says of zone.js, Sentry and deep copies, tried in Chromium.
/* global EventTargetTree, Sentry, Zone, sentEvents, snapshot */
import { expect } from 'chai';
import { modernScript, read } from '../../support/builds.mjs';
import { sentry, svelteSnapshot, zoneJs } from './libraries.mjs';
import { chromium, resultOn } from './runners.mjs';

const library = modernScript('', '/web', '/compat');

describe('zone.js', () => {
  async function zoneOfListener() {
    const target = new EventTargetTree.EventTarget();
    let name;
    Zone.current.fork({ name: 'mine' }).run(() => target.addEventListener('x', () => (name = Zone.current.name)));
    target.dispatchEvent(new EventTargetTree.Event('x'));
    return name;
  }

  it('does not see our targets', async () => {
    expect(await resultOn(chromium, zoneJs + library, zoneOfListener)).to.equal('<root>');
  });

  it('sees them after the patch in the docs', async () => {
    const [, patch] = /`(Zone\.__load_patch.*?)`/.exec(read('docs/limits.md'));
    const load = `${zoneJs}${library}; { const { EventTarget } = EventTargetTree; ${patch} }`;
    expect(await resultOn(chromium, load, zoneOfListener)).to.equal('mine');
  });
});

describe('Sentry', () => {
  it("takes our event for an unknown object, since it tests instanceof the host's Event", async () => {
    const reports = await resultOn(chromium, sentry + library, async () => {
      for (const Class of [CustomEvent, EventTargetTree.CustomEvent]) {
        Sentry.captureException(new Class('x', { detail: 1 }));
      }
      await Sentry.flush();
      return sentEvents.map(({ exception, extra }) => [exception.values[0].value, extra?.__serialized__.detail]);
    });
    expect(reports).to.deep.equal([
      ['Event `CustomEvent` (type=x) captured as exception', 1],
      ['[object CustomEvent]', null],
    ]);
  });

  it("reports a listener's error", async () => {
    const reports = await resultOn(chromium, sentry + library, async () => {
      const { Event, EventTarget } = EventTargetTree;
      const target = new EventTarget();
      target.addEventListener('x', () => {
        throw new RangeError('thrown');
      });
      target.dispatchEvent(new Event('x'));
      await Sentry.flush();
      return sentEvents.map(({ exception }) => `${exception.values[0].type}: ${exception.values[0].value}`);
    });
    expect(reports).to.deep.equal(['RangeError: thrown']);
  });
});

describe('instanceof', () => {
  it("fails for our classes against the host's, and passes for compat's", async () => {
    const results = await resultOn(chromium, library, async () =>
      [EventTargetTree, globalThis.EventTargetShim].map((ours) => [
        new ours.Event('x') instanceof Event,
        new ours.EventTarget() instanceof EventTarget,
      ]),
    );
    expect(results).to.deep.equal([
      [false, false],
      [true, true],
    ]);
  });
});

for (const [name, script] of Object.entries({
  "Svelte's $state.snapshot": svelteSnapshot,
  structuredClone: 'var snapshot = (value) => structuredClone(value);',
})) {
  describe(name, () => {
    it("empties our targets and events, and keeps a DOMException's name", async () => {
      const copies = await resultOn(chromium, script + library, async () => {
        const { CustomEvent, DOMException, EventTarget } = EventTargetTree;
        const { target, event, error } = snapshot({
          target: Object.assign(new EventTarget(), { own: 1 }),
          event: new CustomEvent('x', { detail: 1 }),
          error: new DOMException('late', 'TimeoutError'),
        });
        const arePlain = [target, event].every((copy) => Object.getPrototypeOf(copy) === Object.prototype);
        return { target, event, arePlain, error: [error.name, error.message] };
      });
      expect(copies).to.deep.equal({
        target: { own: 1 },
        event: { isTrusted: false },
        arePlain: true,
        error: ['TimeoutError', 'late'],
      });
    });
  });
}
