import { getEventListeners as hostListeners } from 'node:events';
import { expect } from 'chai';
import sinon from 'sinon';
import { delegate, emit, iterate, on, once } from 'event-target-tree/helpers';
import { AbortController as OurController } from 'event-target-tree/web';
import { kindsOfTarget } from '../../support/subscriptions.mjs';

for (const { name, setUp } of kindsOfTarget) {
  describe(`on ${name} targets`, () => {
    let target, fire;
    beforeEach(() => {
      ({ target, fire } = setUp());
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
  });
}

describe("on, with a signal of ours and the host's target,", () => {
  it('obeys the signal itself, and passes on the other options', () => {
    const [target, controller] = [new EventTarget(), new OurController()];
    const add = sinon.spy(target, 'addEventListener');
    on(target, 'x', () => {}, { signal: controller.signal, capture: true, passive: true });
    expect(add.firstCall.args[2]).to.deep.equal({ capture: true, once: false, passive: true });
    controller.abort();
    expect(hostListeners(target, 'x')).to.deep.equal([]);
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
