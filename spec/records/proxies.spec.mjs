import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget, getParent, mixinEventTarget, setParent } from 'event-target-tree';
import { AbortController, AbortSignal } from 'event-target-tree/web';

/** A proxy that wraps every object that it reads. With `cache`, an object always gets the same wrapper. */
function createDeep(cache) {
  return function deep(value) {
    if (typeof value !== 'object' || value === null) return value;
    const proxy = cache?.get(value) ?? new Proxy(value, { get: (...args) => deep(Reflect.get(...args)) });
    cache?.set(value, proxy);
    return proxy;
  };
}

for (const [kind, deep] of Object.entries({ caching: createDeep(new WeakMap()), forgetful: createDeep() })) {
  describe(`a ${kind} proxy that wraps all that it reads`, () => {
    it('cannot close a cycle', () => {
      const [parent, child] = [new EventTarget(), new (mixinEventTarget(class {}))()];
      setParent(child, parent);
      expect(() => setParent(deep(parent), child)).to.throw('own ancestor');
      expect(() => setParent(parent, deep(child))).to.throw('own ancestor');
      expect(getParent(deep(child))).to.equal(parent);
    });

    it('adds and removes object listeners, beyond the sixteenth too', () => {
      const target = deep(new EventTarget());
      const listeners = Array.from({ length: 20 }, () => ({ handleEvent: sinon.spy() }));
      for (const listener of [...listeners, ...listeners]) target.addEventListener('x', listener);
      for (const listener of listeners.slice(10)) target.removeEventListener('x', listener);
      target.dispatchEvent(new Event('x'));
      expect(listeners.map(({ handleEvent }) => handleEvent.callCount).join('')).to.equal('11111111110000000000');
    });

    it('serves an event', () => {
      const target = new EventTarget();
      const event = deep(new Event('x', { cancelable: true }));
      target.addEventListener(
        'x',
        (got) => got.composedPath().length === 1 && got.timeStamp > 0 && got.preventDefault(),
      );
      expect([target.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([false, true]);
    });

    it("wraps neither a listener's receiver nor the target that an event keeps", () => {
      const target = new EventTarget();
      const event = deep(new Event('x'));
      const listener = sinon.spy();
      target.addEventListener('x', listener);
      target.dispatchEvent(event);
      expect(listener.thisValues).to.have.ordered.members([target]);
      expect(Reflect.get(Event.prototype, 'target', event)).to.equal(target);
    });

    it('serves a controller', () => {
      const controller = deep(new AbortController());
      const dependent = AbortSignal.any([controller.signal]);
      controller.abort('why');
      expect([controller.signal.aborted, dependent.reason]).to.deep.equal([true, 'why']);
    });
  });
}
