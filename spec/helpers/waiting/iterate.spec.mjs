import { expect } from 'chai';
import { iterate } from 'event-target-tree/helpers';
import { kindsOfTarget, rejection } from '../../support/subscriptions.mjs';
import { slowTimeout } from '../../support/timeouts.mjs';

for (const { name, setUp } of kindsOfTarget) {
  describe(`on ${name} targets`, () => {
    let target, controller, signal, fire, leftOver;
    beforeEach(() => {
      ({ target, controller, signal, fire, leftOver } = setUp());
    });

    describe('iterate', () => {
      async function drain(iterator) {
        const details = [];
        const error = await rejection(
          (async () => {
            for await (const event of iterator) details.push(event.detail);
          })(),
        );
        return [details, String(error), (await iterator.next()).done];
      }

      it('yields events from before and after each read, and unhooks on break', async () => {
        const iterator = iterate(target, 'x', { signal });
        fire(1);
        setTimeout(() => fire(2, 3, 4));
        const details = [];
        for await (const { detail } of iterator) if (details.push(detail) === 3) break;
        expect([details, leftOver(), (await iterator.next()).done]).to.deep.equal([[1, 2, 3], 0, true]);
      });

      it('stops listening on overflow, and says so after the events that fitted', async () => {
        const iterator = iterate(target, 'x', { signal, limit: 2 });
        fire(1, 2, 3);
        expect(leftOver()).to.equal(0);
        expect(await drain(iterator)).to.deep.equal([
          [1, 2],
          'RangeError: iterate overflowed: more than 2 "x" events were waiting. Read faster, or raise "limit"',
          true,
        ]);
      });

      it('is bounded by default', async () => {
        const iterator = iterate(target, 'x');
        for (let count = 0; count <= 100000; count++) fire(count);
        expect((await drain(iterator))[0]).to.have.length(100000);
      }).timeout(slowTimeout);

      it('has no bound with a limit of Infinity', async () => {
        const iterator = iterate(target, 'x', { signal, limit: Infinity });
        for (let count = 0; count <= 100000; count++) fire(count);
        controller.abort('why');
        const [details, error] = await drain(iterator);
        expect([details.length, error]).to.deep.equal([100001, 'why']);
      }).timeout(slowTimeout);

      it('stops listening when it is disposed of', async () => {
        const iterator = iterate(target, 'x', { signal, close: ['end'] });
        expect([await iterator[Symbol.asyncDispose](), leftOver()]).to.deep.equal([undefined, 0]);
        expect((await iterator.next()).done).to.equal(true);
      });

      it('ends a waiting read on abort, return or throw', async () => {
        const iterators = [iterate(target, 'x', { signal }), iterate(target, 'x'), iterate(target, 'x')];
        const reads = iterators.map((iterator) => iterator.next());
        controller.abort('why');
        iterators[1].return();
        expect(await Promise.all([rejection(reads[0]), rejection(iterators[2].throw('thrown'))])).to.deep.equal([
          'why',
          'thrown',
        ]);
        expect([(await reads[1]).done, (await reads[2]).done, leftOver()]).to.deep.equal([true, true, 0]);
        expect(await drain(iterate(target, 'x', { signal }))).to.deep.equal([[], 'why', true]);
      });

      it('gives waiting reads their events in order, and a failure to the first one only', async () => {
        const iterator = iterate(target, 'x', { signal, limit: 1 });
        const reads = [iterator.next(), iterator.next(), rejection(iterator.next()), iterator.next()];
        fire(1, 2);
        controller.abort('why');
        const [first, second, third, fourth] = await Promise.all(reads);
        expect([first.value.detail, second.value.detail, first.done, third, fourth]).to.deep.equal([
          1,
          2,
          false,
          'why',
          { done: true, value: undefined },
        ]);
      });

      it('drops unread events and an unread failure on return, also from its filter', async () => {
        const overflowed = iterate(target, 'x', { limit: 1 });
        const filtered = iterate(target, 'x', { filter: () => filtered.return() });
        fire(1, 2);
        const results = await Promise.all([overflowed.return(), overflowed.next(), filtered.next()]);
        expect(results.map(({ done }) => done)).to.deep.equal([true, true, true]);
      });

      it('refuses a bad limit before it listens', () => {
        for (const limit of [0, 1.5, NaN, -Infinity]) {
          expect(() => iterate(target, 'x', { limit })).to.throw(RangeError, '"options.limit"');
        }
        expect(() => iterate(target, 'x', { limit: '1' })).to.throw(TypeError, '"options.limit"');
        expect(leftOver()).to.equal(0);
      });
    });
  });
}
