import { getEventListeners as hostListeners } from 'node:events';
import PackagedController from 'abort-controller';
import { expect } from 'chai';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { emit, iterate, observeListeners, on, once } from 'event-target-tree/helpers';
import { survivors } from '../../support/memory.mjs';
import { kindsOfTarget, rejection } from '../../support/subscriptions.mjs';
import { thrower } from '../../support/trees.mjs';

for (const { name, setUp } of kindsOfTarget) {
  describe(`on ${name} targets`, () => {
    let target, controller, signal, fire, leftOver;
    beforeEach(() => {
      ({ target, controller, signal, fire, leftOver } = setUp());
    });

    describe('once', () => {
      it('resolves with the next event, and unhooks', async () => {
        const promise = once(target, 'x', { signal });
        fire(1, 2);
        expect([leftOver(), (await promise).detail]).to.deep.equal([0, 1]);
      });

      it('rejects with the reason of an abort, earlier or later, and unhooks', async () => {
        signal.addEventListener('abort', () => fire('too late'), { once: true });
        const later = once(target, 'x', { signal });
        controller.abort('why');
        expect(await Promise.all([later, once(target, 'x', { signal })].map(rejection))).to.deep.equal(['why', 'why']);
        expect(leftOver()).to.equal(0);
      });

      it('rejects even if an earlier "abort" listener stops the event, as iterate does', async () => {
        signal.addEventListener('abort', (event) => event.stopImmediatePropagation(), { once: true });
        const waits = [once(target, 'x', { signal }), iterate(target, 'x', { signal }).next()];
        controller.abort('why');
        expect([await Promise.all(waits.map(rejection)), leftOver()]).to.deep.equal([['why', 'why'], 0]);
      });

      it('does not ask its filter after an abort, and rejects if the filter itself aborts', async () => {
        const filter = sinon.spy(() => true);
        const other = new AbortController();
        signal.addEventListener('abort', () => fire(1), { once: true });
        const waits = [
          once(target, 'x', { signal, filter }),
          once(target, 'x', { signal: other.signal, filter: () => [other.abort('by the filter')] }),
        ];
        controller.abort('why');
        expect(await Promise.all(waits.map(rejection))).to.deep.equal(['why', 'by the filter']);
        expect(filter.callCount).to.equal(0);
      });

      it('passes over what its filter refuses, as iterate does, and rejects with what that throws', async () => {
        const filter = ({ detail }) => detail > 1;
        const iterator = iterate(target, 'x', { filter, limit: 1 });
        const waits = [once(target, 'x', { filter }), once(target, 'x', { filter: thrower('bad'), signal })];
        fire(0, 1, 2);
        expect([
          (await waits[0]).detail,
          await rejection(waits[1]),
          (await iterator.next()).value.detail,
        ]).to.deep.equal([2, 'bad', 2]);
        await iterator.return();
        expect(() => iterate(target, 'x', { filter: 1 })).to.throw(TypeError, '"options.filter"');
        expect(leftOver()).to.equal(0);
      });

      it('rejects with an AbortError for a signal that has no reason, and with a TypeError for bad input', async () => {
        const packaged = new PackagedController();
        const promises = [
          once(target, 'x', { signal: packaged.signal }),
          once(target, 'x', { signal: 1 }),
          once(null, 'x'),
        ];
        packaged.abort();
        expect((await Promise.all(promises.map(rejection))).map((error) => error.name)).to.deep.equal([
          'AbortError',
          'TypeError',
          'TypeError',
        ]);
      });
    });
  });
}

describe('once', () => {
  it('gives an event whose target, inside a shadow tree, has become the host or null', async () => {
    const host = new library.EventTarget();
    const root = library.attachShadow(host, new library.EventTarget(), { mode: 'open' });
    for (const [composed, expected] of [
      [true, host],
      [false, null],
    ]) {
      const promise = once(root, 'x', { filter: ({ target }) => target === root });
      emit(root, 'x', null, { composed });
      expect((await promise).target).to.equal(expected);
    }
  });

  it('gets an event that is dispatched the moment it listens', async () => {
    const target = new library.EventTarget();
    const { signal } = new AbortController();
    observeListeners(target, 'x', { first: () => target.dispatchEvent(new library.Event('x')) });
    expect((await once(target, 'x', { signal })).type).to.equal('x');
    expect(hostListeners(signal, 'abort')).to.deep.equal([]);
  });
});

describe('an abort whose event is stopped', () => {
  it('still tells an observer of the last listener', () => {
    const [target, controller, log] = [new library.EventTarget(), new AbortController(), []];
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    on(target, 'x', () => {}, { signal: controller.signal });
    observeListeners(target, 'x', { last: () => log.push('last') });
    controller.abort();
    expect(log).to.deep.equal(['last']);
  });

  it('is guarded against without keeping an abandoned wait alive', async () => {
    expect(
      await survivors(() => {
        const [target, { signal }] = [new library.EventTarget(), new AbortController()];
        return [target, signal, once(target, 'x', { signal })];
      }),
    ).to.deep.equal([]);
  });
});
