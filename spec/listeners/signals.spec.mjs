import { getEventListeners } from 'node:events';
import PackagedController from 'abort-controller';
import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget } from 'event-target-tree';
import { once, removeAllListeners } from 'event-target-tree/helpers';
import { collect } from '../support/memory.mjs';

describe('the signal option', () => {
  let target, controller, signal, listener;
  const fire = () => target.dispatchEvent(new Event('x'));
  beforeEach(() => {
    target = new EventTarget();
    controller = new AbortController();
    ({ signal } = controller);
    listener = sinon.spy();
  });

  const routes = {
    removeEventListener: () => target.removeEventListener('x', listener),
    once: fire,
    abort: () => controller.abort(),
    removeAllListeners: () => removeAllListeners(target),
  };
  for (const [name, remove] of Object.entries(routes)) {
    it(`is unhooked by ${name}`, () => {
      target.addEventListener('x', listener, { signal, once: true });
      expect(getEventListeners(signal, 'abort')).to.have.length(1);
      remove();
      expect(getEventListeners(signal, 'abort')).to.have.length(0);
      listener.resetHistory();
      fire();
      expect(listener.callCount).to.equal(0);
    });
  }

  it('adds nothing once aborted', () => {
    target.addEventListener('x', listener, { signal: AbortSignal.abort() });
    fire();
    expect(listener.callCount).to.equal(0);
  });

  it('removes neither a later registration nor the one that it duplicated', () => {
    target.addEventListener('x', listener, { signal });
    target.removeEventListener('x', listener);
    target.addEventListener('x', listener);
    target.addEventListener('x', listener, { signal });
    controller.abort();
    fire();
    expect(listener.callCount).to.equal(1);
  });

  it('has removed the listener before any "abort" listener runs', () => {
    const readded = sinon.spy();
    signal.addEventListener('abort', (event) => {
      event.stopImmediatePropagation();
      target.addEventListener('x', readded);
      fire();
    });
    target.addEventListener('x', listener, { signal });
    target.addEventListener('x', readded, { signal });
    controller.abort();
    fire();
    expect([listener.callCount, readded.callCount]).to.deep.equal([0, 2]);
  });

  it('ignores an "abort" event that is no abort', () => {
    target.addEventListener('x', listener, { signal });
    signal.dispatchEvent(new globalThis.Event('abort'));
    fire();
    expect(listener.callCount).to.equal(1);
  });

  it('puts one listener on a signal, however many depend on it', () => {
    for (let count = 0; count < 100; count++) target.addEventListener('x', () => listener(), { signal });
    expect(getEventListeners(signal, 'abort')).to.have.length(1);
    fire();
    controller.abort();
    fire();
    expect(listener.callCount).to.equal(100);
  });

  it("stays on the signal for one target's listener when another's is removed", () => {
    const hook = sinon.spy(signal, 'addEventListener');
    for (const each of [target, new EventTarget()]) each.addEventListener('x', listener, { signal });
    target.removeEventListener('x', listener);
    expect([hook.callCount, getEventListeners(signal, 'abort').length]).to.deep.equal([1, 1]);
  });

  it('takes an object of no class, and makes up its reason', async () => {
    const bare = Object.assign(Object.create(null), {
      aborted: false,
      addEventListener() {},
      removeEventListener() {},
    });
    const waiting = once(target, 'x', { signal: bare });
    bare.aborted = true;
    fire();
    expect(await waiting.catch((error) => error)).to.include({ name: 'AbortError', message: 'The signal was aborted' });
  });

  it('makes one dependent signal to hear of a stopped abort, however many wait on it', () => {
    const any = sinon.spy(AbortSignal, 'any');
    for (const type of ['x', 'y']) void once(target, type, { signal });
    expect(any.callCount).to.equal(1);
  });

  it('takes the signals of the abort-controller package', () => {
    const packaged = new PackagedController();
    target.addEventListener('x', listener, { signal: packaged.signal });
    fire();
    packaged.abort();
    fire();
    expect(listener.callCount).to.equal(1);
  });
});

describe('a signal whose removeEventListener throws', () => {
  it('causes no uncaught exception when a target that used it is collected', async () => {
    const signal = { aborted: false, addEventListener() {}, removeEventListener: sinon.stub().throws() };
    new EventTarget().addEventListener('x', () => {}, { signal });
    await collect();
    expect(signal.removeEventListener.callCount).to.equal(1);
  });
});
