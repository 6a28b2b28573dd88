import { getEventListeners as hostListeners } from 'node:events';
import PackagedController from 'abort-controller';
import { expect } from 'chai';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { delegate, emit, getEventListeners, iterate, observeListeners, on, once } from 'event-target-tree/helpers';
import { survivors } from '../support/memory.mjs';
import { thrower } from '../support/trees.mjs';

const rejection = (promise) =>
  promise.then(
    () => expect.fail('it resolved'),
    (error) => error,
  );

for (const [name, host, listenersOf] of [
  ['our', library, getEventListeners],
  ["the host's", globalThis, hostListeners],
]) {
  describe(`on ${name} targets`, () => {
    let target, controller, signal;
    const fire = (...details) =>
      details.forEach((detail) => target.dispatchEvent(new host.CustomEvent('x', { detail })));
    const leftOver = () => listenersOf(target, 'x').length + hostListeners(signal, 'abort').length;
    beforeEach(() => {
      target = new host.EventTarget();
      controller = new AbortController();
      ({ signal } = controller);
    });

    describe('on', () => {
      it('returns a disposable that ends this subscription, and no later one', () => {
        const listener = sinon.spy();
        const off = on(target, 'x', listener, true);
        fire(1);
        off[Symbol.dispose]();
        fire(2);
        on(target, 'x', listener, true);
        expect(off()).to.equal(undefined);
        fire(3);
        expect(listener.args.map(([event]) => event.detail)).to.deep.equal([1, 3]);
      });

      it('names a bad argument', () => {
        expect(() => on({}, 'x', () => {})).to.throw(TypeError, '"target"');
        expect(() => on(target, 'x')).to.throw(TypeError, '"listener"');
      });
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
        fire(...Array(1001).keys());
        expect((await drain(iterator))[0]).to.have.length(1000);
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
        for (const limit of [0, 1.5, NaN, Infinity]) {
          expect(() => iterate(target, 'x', { limit })).to.throw(RangeError, '"options.limit"');
        }
        expect(() => iterate(target, 'x', { limit: '1' })).to.throw(TypeError, '"options.limit"');
        expect(leftOver()).to.equal(0);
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

describe('on a target that ignores the signal option and cannot dispatch', () => {
  let inner, socket, controller, signal, listener;
  beforeEach(() => {
    inner = new EventTarget();
    socket = {
      addEventListener: (type, callback, { capture, once } = {}) =>
        inner.addEventListener(type, callback, { capture, once }),
      removeEventListener: (...args) => inner.removeEventListener(...args),
    };
    controller = new AbortController();
    ({ signal } = controller);
    listener = sinon.spy();
  });

  it('on and delegate unsubscribe on abort, and add nothing afterwards', () => {
    const subscribe = () => [
      on(socket, 'x', listener, { signal, capture: true }),
      delegate(socket, 'x', () => true, listener, { signal }),
    ];
    subscribe();
    emit(inner, 'x');
    controller.abort();
    subscribe().forEach((off) => off());
    subscribe();
    expect([listener.callCount, hostListeners(inner, 'x'), hostListeners(signal, 'abort')]).to.deep.equal([2, [], []]);
  });

  it('on lets go of the signal when the subscription ends in another way', () => {
    on(socket, 'x', listener, { signal })();
    on(socket, 'x', listener, { signal, once: true });
    emit(inner, 'x');
    expect([listener.callCount, hostListeners(inner, 'x'), hostListeners(signal, 'abort')]).to.deep.equal([1, [], []]);
  });

  it('on leaves a listener that is added again alone, once the first has had its one call', () => {
    on(socket, 'x', listener, { signal, once: true, capture: true });
    emit(inner, 'x');
    on(socket, 'x', listener, { capture: true });
    controller.abort();
    expect(hostListeners(inner, 'x')).to.deep.equal([listener]);
  });

  it('on keeps the subscription after a call, and leaves nothing of a once listener after an abort', () => {
    on(socket, 'x', listener, { signal });
    on(socket, 'y', listener, { signal, once: true, capture: true });
    emit(inner, 'x');
    emit(inner, 'x');
    controller.abort();
    expect([listener.callCount, hostListeners(inner, 'x'), hostListeners(inner, 'y')]).to.deep.equal([2, [], []]);
  });

  it('once and iterate listen, and emit says that it cannot', async () => {
    const waits = [once(socket, 'x'), iterate(socket, 'x').next()];
    emit(inner, 'x', 1);
    expect((await Promise.all(waits)).map((got) => (got.value ?? got).detail)).to.deep.equal([1, 1]);
    expect(() => emit(socket, 'x')).to.throw(TypeError, '"target"');
  });
});
