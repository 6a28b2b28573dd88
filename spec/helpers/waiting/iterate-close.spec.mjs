import { getEventListeners as hostListeners } from 'node:events';
import { Readable } from 'node:stream';
import { expect } from 'chai';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { emit, getEventListeners, iterate } from 'event-target-tree/helpers';
import { kindsOfTarget, rejection } from '../../support/subscriptions.mjs';
import { thrower } from '../../support/trees.mjs';

const detailsOf = async (iterator) => (await Readable.from(iterator).toArray()).map(({ detail }) => detail);

for (const { name, setUp } of kindsOfTarget) {
  describe(`iterate with "close", on ${name} targets,`, () => {
    const close = ['end', 'exit'];
    let target, controller, signal, fire, leftOver;
    beforeEach(() => {
      ({ target, controller, signal, fire, leftOver } = setUp());
    });
    afterEach(() => {
      const listenersOf = target instanceof library.EventTarget ? getEventListeners : hostListeners;
      expect([leftOver(), ...close.flatMap((type) => listenersOf(target, type))]).to.deep.equal([0]);
    });

    for (const type of close) {
      it(`yields all that came before "${type}" to a stream, and is then done`, async () => {
        const iterator = iterate(target, 'x', { close, signal });
        const sent = Array.from({ length: 100 }, (_, index) => index);
        fire(...sent);
        emit(target, type);
        fire('too late');
        controller.abort();
        expect(await detailsOf(iterator)).to.deep.equal(sent);
      });
    }

    it('ends the reads that are waiting', async () => {
      const iterator = iterate(target, 'x', { close });
      const reads = [iterator.next(), iterator.next(), iterator.next()];
      fire(1);
      emit(target, 'end');
      expect((await Promise.all(reads)).map(({ done }) => done)).to.deep.equal([false, true, true]);
    });

    it('applies neither the filter nor the limit to a closing event', async () => {
      const filter = sinon.spy(({ detail }) => detail === 1);
      const iterator = iterate(target, 'x', { close, filter, limit: 1 });
      fire(1, 2);
      emit(target, 'end');
      expect([await detailsOf(iterator), filter.callCount]).to.deep.equal([[1], 2]);
    });

    it('yields an event that closes its own stream', async () => {
      const iterator = iterate(target, 'x', { close: ['x'] });
      fire(1, 2);
      expect(await detailsOf(iterator)).to.deep.equal([1]);
    });

    it('is not affected by a later change of the array', async () => {
      const types = [...close];
      const iterator = iterate(target, 'x', { close: types });
      types.length = 0;
      expect((await iterator.return()).done).to.equal(true);
    });

    const failures = {
      'an abort': [{}, () => controller.abort('aborted'), /aborted/],
      'an overflow': [{ limit: 1 }, () => fire(1, 2), /overflowed/],
      'a filter that throws': [{ filter: thrower('filter') }, () => fire(1), /filter/],
    };
    for (const [cause, [options, fail, expected]] of Object.entries(failures)) {
      it(`still fails after ${cause}`, async () => {
        const iterator = iterate(target, 'x', { close, signal, ...options });
        fail();
        emit(target, 'end');
        const readAll = async () => (await iterator.next()).done || readAll();
        expect(String(await rejection(readAll()))).to.match(expected);
      });
    }

    it('fails if an earlier listener of the signal sends the closing event', async () => {
      signal.addEventListener('abort', () => emit(target, 'end'), { once: true });
      const iterator = iterate(target, 'x', { close, signal });
      controller.abort('aborted');
      expect(await rejection(iterator.next())).to.equal('aborted');
    });

    it('refuses a wrong value by name', () => {
      expect(() => iterate(target, 'x', { close: 'end' })).to.throw(TypeError, '"options.close" must be an array');
      expect(() => iterate(target, 'x', { close: null })).to.throw(TypeError, '"options.close" must be an array');
      expect(() => iterate(target, 'x', { close: ['end', 1], signal })).to.throw(TypeError, '"options.close[1]"');
    });

    it('leaves no listener if the target refuses one', () => {
      sinon.stub(target, 'addEventListener').callThrough().withArgs('x').throws(new Error('refused'));
      expect(() => iterate(target, 'x', { close, signal })).to.throw('refused');
    });
  });
}

describe('iterate with "close", on a source that ends as soon as it has a listener,', () => {
  for (const type of ['x', 'end']) {
    it(`for "${type}", is done and leaves none behind`, async () => {
      const target = new library.EventTarget();
      const add = target.addEventListener;
      target.addEventListener = (added, listener) => {
        add.call(target, added, listener);
        if (added === type) emit(target, 'end');
      };
      expect(await detailsOf(iterate(target, 'x', { close: ['end', 'exit'] }))).to.deep.equal([]);
      expect(getEventListeners(target)).to.deep.equal([]);
    });
  }
});
