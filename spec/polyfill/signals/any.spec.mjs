// The polyfill's any() on the signals of abort-controller, as on React Native.
import { expect } from 'chai';
import sinon from 'sinon';
import { once } from 'event-target-tree/helpers';
import { loadAbortController, useWebPolyfill } from '../../support/host-globals.mjs';
import { collect } from '../../support/memory.mjs';

const { WeakRef } = globalThis;

for (const hasWeakRef of [true, false]) {
  describe(`the polyfill's any(), on an engine ${hasWeakRef ? 'with' : 'without'} WeakRef,`, () => {
    const installOn = useWebPolyfill();
    let a, b, log;
    const note = (name) => () => void log.push(name);
    beforeEach(() => {
      installOn({ ...loadAbortController(), WeakRef: hasWeakRef ? WeakRef : undefined });
      [a, b, log] = [new AbortController(), new AbortController(), []];
    });

    it('keeps a result alive only while it has a listener', async () => {
      const uses = [
        () => {},
        (signal, listener) => signal.removeEventListener('abort', listener, signal.addEventListener('abort', listener)),
        (signal, listener) => signal.addEventListener('abort', listener),
        (signal, listener) => (signal.onabort = listener),
      ];
      const references = uses.map((use, index) => {
        const signal = AbortSignal.any([a.signal, new AbortController().signal]);
        use(signal, note(index));
        return new WeakRef(signal);
      });
      await collect();
      expect(references.map((reference) => !!reference.deref())).to.deep.equal([false, false, true, true]);
      a.abort();
      expect(log).to.deep.equal([2, 3]);
    });

    it('gives a result that nobody listens to the reason of the first source to abort', () => {
      const signal = AbortSignal.any([AbortSignal.any([a.signal, b.signal])]);
      expect(signal.aborted).to.equal(false);
      b.abort('first');
      a.abort('second');
      expect([signal.aborted, signal.reason]).to.deep.equal([true, 'first']);
      expect(() => signal.throwIfAborted()).to.throw('first');
    });

    it('fires results in the order that they were made, also for a listener that is added during the abort', () => {
      const [first, second] = [AbortSignal.any([a.signal]), AbortSignal.any([a.signal])];
      second.addEventListener('abort', note('second'));
      a.signal.addEventListener('abort', () => first.addEventListener('abort', note('first')));
      a.abort();
      expect(log).to.deep.equal(['first', 'second']);
    });

    it('never calls a listener that is added after the abort', () => {
      const signal = AbortSignal.any([a.signal, b.signal]);
      a.abort();
      signal.addEventListener('abort', note('late'));
      b.abort();
      expect(log).to.deep.equal([]);
    });

    it("lets spies count only the program's own calls", async () => {
      const spies = [sinon.spy(AbortSignal, 'any'), sinon.spy(AbortController.prototype, 'abort')];
      const signal = AbortSignal.any([a.signal]);
      const waiting = once(new EventTarget(), 'x', { signal }).catch(note('aborted'));
      AbortSignal.abort();
      a.abort();
      await waiting;
      expect([log, spies.map(({ callCount }) => callCount)]).to.deep.equal([['aborted'], [1, 1]]);
    });
  });
}
