import { expect } from 'chai';
import sinon from 'sinon';
import { EventTarget, getEventAttributeValue, setEventAttributeValue } from 'event-target-tree';
import { emit, getEventListeners, observeListeners, on, removeAllListeners } from 'event-target-tree/helpers';
import { thrower } from '../../support/trees.mjs';

describe('listener lists', () => {
  const listener = () => {};
  let target;
  beforeEach(() => {
    target = new EventTarget();
  });

  it('are copied by getEventListeners', () => {
    const { signal } = new AbortController();
    expect(getEventListeners(target)).to.deep.equal([]);
    setEventAttributeValue(target, 'x', listener);
    on(target, 'x', listener, { capture: true, once: true, passive: true, signal });
    on(target, 'y', listener);
    getEventListeners(target, 'x').pop().capture = false;
    expect(getEventListeners(target, 'x')).to.deep.equal([
      { type: 'x', callback: listener, capture: false, once: false, passive: false, signal: undefined, handler: true },
      { type: 'x', callback: listener, capture: true, once: true, passive: true, signal, handler: false },
    ]);
    expect(getEventListeners(target).map(({ type }) => type)).to.deep.equal(['x', 'x', 'y']);
  });

  it('are emptied by removeAllListeners, handlers included, also during a dispatch', () => {
    on(target, 'x', () => removeAllListeners(target, 'x'));
    setEventAttributeValue(target, 'x', expect.fail);
    on(target, '', listener);
    emit(target, 'x');
    expect([getEventAttributeValue(target, 'x'), getEventListeners(target).length]).to.deep.equal([null, 1]);
    removeAllListeners(target);
    expect(getEventListeners(target)).to.deep.equal([]);
  });

  it('leave out a listener whose signal has aborted, even before it is removed', () => {
    const controller = new AbortController();
    let during;
    controller.signal.addEventListener('abort', () => (during = getEventListeners(target)));
    on(target, 'x', listener, { signal: controller.signal });
    controller.abort();
    expect([during, getEventListeners(target, 'unused')]).to.deep.equal([[], []]);
  });

  it('keep a listener that an observer adds during removeAllListeners', () => {
    const late = () => {};
    on(target, 'x', listener);
    on(target, 'y', listener);
    observeListeners(target, 'x', { last: () => on(target, 'y', late) });
    removeAllListeners(target);
    expect(getEventListeners(target).map(({ callback }) => callback)).to.deep.equal([late]);
  });

  it("of the host's targets are out of reach", () => {
    for (const helper of [getEventListeners, removeAllListeners, observeListeners]) {
      expect(() => helper(new globalThis.EventTarget(), 'x', {})).to.throw(
        TypeError,
        'an EventTarget of event-target-tree',
      );
    }
  });

  describe('under observeListeners', () => {
    let log, stop;
    const observe = (tag = '') =>
      observeListeners(target, 'x', { first: () => log.push(`first${tag}`), last: () => log.push(`last${tag}`) });
    beforeEach(() => {
      log = [];
      on(target, 'other', listener);
      stop = observe();
    });

    it('tell of the first and the last, by every route', () => {
      const controller = new AbortController();
      const routes = [
        () => [on(target, 'x', listener), on(target, 'x', listener, true)].forEach((off) => off()),
        () => on(target, 'x', listener, { once: true }) && emit(target, 'x'),
        () => on(target, 'x', listener, { signal: controller.signal }) && controller.abort(),
        () => [listener, () => {}, null].forEach((value) => setEventAttributeValue(target, 'x', value)),
        () => on(target, 'x', listener) && removeAllListeners(target),
      ];
      for (const route of routes) {
        route();
        expect(log.splice(0)).to.deep.equal(['first', 'last']);
      }
    });

    it('keep their listeners when the observer stops', () => {
      on(target, 'x', listener);
      stop();
      expect(getEventListeners(target, 'x')).to.have.length(1);
    });

    it('count a listener once that an observer removes during removeAllListeners', () => {
      observeListeners(target, 'other', { last: on(target, 'x', listener) });
      removeAllListeners(target);
      on(target, 'x', listener);
      expect(log).to.deep.equal(['first', 'last', 'first']);
    });

    it('tell a late observer at once, and a stopped one nothing', () => {
      const off = on(target, 'x', listener);
      observe(' late');
      stop();
      off();
      expect(log).to.deep.equal(['first', 'first late', 'last late']);
    });

    it('call the observer as `this`, and nothing more once a callback has stopped it', () => {
      stop();
      const observer = {
        first: sinon.spy(() => [removeAllListeners(target), end()]),
        last: sinon.spy(),
      };
      const end = observeListeners(target, 'x', observer);
      on(target, 'x', listener);
      expect([observer.first.calledOn(observer), observer.last.callCount]).to.deep.equal([true, 0]);
    });

    it('let one callback finish before the other starts', () => {
      stop();
      observeListeners(target, 'x', {
        first: () => {
          removeAllListeners(target);
          log.push('started');
        },
        last: () => log.push('stopped'),
      });
      on(target, 'x', listener);
      expect(log).to.deep.equal(['started', 'stopped']);
    });

    it("report an observer's error, and keep the listener", () => {
      const error = new Error('observer');
      globalThis.reportError = sinon.spy();
      try {
        observeListeners(target, 'x', { first: thrower(error) });
        on(target, 'x', listener);
        sinon.assert.calledOnceWithExactly(globalThis.reportError, error);
      } finally {
        delete globalThis.reportError;
      }
      expect(getEventListeners(target, 'x')).to.have.length(1);
      expect(() => observeListeners(target, 'x', { last: 1 })).to.throw(TypeError, '"observer.last"');
      expect(() => observeListeners(target, 'x', { first: 1 })).to.throw(TypeError, '"observer.first"');
      expect(() => observeListeners(target, 'x')).to.throw(TypeError, '"observer"');
    });
  });
});
