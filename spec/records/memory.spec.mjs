import { getEventListeners } from 'node:events';
import { expect } from 'chai';
import {
  CustomEvent,
  Event,
  EventTarget,
  assignSlot,
  attachShadow,
  setEventAttributeValue,
  setParent,
  setRelatedTarget,
} from 'event-target-tree';
import { observeListeners, on } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../support/builds.mjs';
import { collect, heapUsed, survivors } from '../support/memory.mjs';
import { realm } from '../support/realms.mjs';
import { slowTimeout } from '../support/timeouts.mjs';

/** Counts what is left of 100,000 rounds. A leak of one small object each would be megabytes. */
function bytesKeptBy(round) {
  const before = heapUsed();
  for (let index = 0; index < 100000; index++) round(index);
  return heapUsed() - before;
}

const nothing = () => {};

describe('garbage collection', () => {
  // These outlive each test, so what they hold on to counts as a leak.
  let signal, parent;
  beforeEach(() => {
    signal = new AbortController().signal;
    parent = new EventTarget();
  });

  it('is something that these tests can see fail', async () => {
    const kept = [];
    expect(await survivors(() => [{}, (kept[0] = {})])).to.deep.equal([1]);
    expect(bytesKeptBy(() => kept.push({}))).to.be.above(1e6);
  });

  it('goes on running finalizers after another spec has dropped its realm', async () => {
    const realms = [realm(scriptUnderTest('/web'))];
    realms[0]('var { signal } = new EventTargetTree.AbortController(); EventTargetTree.AbortSignal.any([signal]); 0');
    await new Promise(setImmediate);
    // The first collection takes the dependent, and the others its realm, before any clean-up could run.
    globalThis.gc();
    realms.pop();
    for (let round = 0; round < 4; round++) globalThis.gc();

    const finalized = [];
    parent.registry = new FinalizationRegistry((name) => finalized.push(name));
    parent.registry.register({}, 'sample');
    await collect();
    expect(finalized).to.deep.equal(['sample']);
  }).timeout(slowTimeout);

  it('takes a dropped child, whatever parent, slot or signal it had', async () => {
    const slot = new EventTarget();
    setParent(slot, attachShadow(parent, new EventTarget(), { mode: 'open' }));
    expect(
      await survivors(() => {
        const child = new EventTarget();
        setParent(child, parent);
        assignSlot(child, slot);
        child.addEventListener('x', () => child, { signal: new AbortController().signal });
        child.addEventListener('y', () => child, { signal: (parent.controller = new AbortController()).signal });
        child.dispatchEvent(new Event('x', { bubbles: true }));
        return [child];
      }),
    ).to.deep.equal([]);
  });

  it('takes a target that has a listener on a living signal, whichever of its callbacks refer to it', async () => {
    const living = new AbortController().signal;
    const ways = [
      (target) => target.addEventListener('other', () => target),
      (target) => target.addEventListener('x', () => target),
      (target) => target.addEventListener('y', () => target, { signal: living }),
      (target) => observeListeners(target, 'x', { last: () => target }),
    ];
    const create = (way) => {
      const target = new EventTarget();
      target.addEventListener('x', nothing, { signal: living });
      way(target);
      return target;
    };
    const createHostTarget = () => {
      const target = new globalThis.EventTarget();
      on(target, 'x', () => target, { signal: living });
      return target;
    };
    expect(await survivors(() => [...ways.map(create), createHostTarget()])).to.deep.equal([]);
    expect(living.aborted).to.equal(false);
  });

  it('still removes the listener of a living target on abort, after a collection', async () => {
    const controller = new AbortController();
    const log = [];
    observeListeners(parent, 'z', { last: () => log.push('last') });
    parent.addEventListener('z', nothing, { signal: controller.signal });
    await collect();
    controller.abort();
    expect(log).to.deep.equal(['last']);
  });

  it('of one target does not keep an abort from reaching another on the same signal', async () => {
    const controller = new AbortController();
    const log = [];
    parent.addEventListener('x', nothing, { signal: controller.signal });
    observeListeners(parent, 'x', { last: () => log.push('removed') });
    const createDropped = () => {
      const dropped = new EventTarget();
      dropped.addEventListener('x', nothing, { signal: controller.signal });
      return [dropped];
    };
    expect(await survivors(createDropped)).to.deep.equal([]);
    controller.abort();
    expect([log, getEventListeners(controller.signal, 'abort')]).to.deep.equal([['removed'], []]);
  });

  it('takes our listener off a signal with the last target that had it, and puts it back for the next', async () => {
    const controller = new AbortController();
    const signal = AbortSignal.any([controller.signal]);
    new EventTarget().addEventListener('x', nothing, { signal });
    await collect();
    expect(getEventListeners(signal, 'abort')).to.deep.equal([]);

    const log = [];
    observeListeners(parent, 'x', { last: () => log.push('removed') });
    parent.addEventListener('x', nothing, { signal });
    await collect();
    controller.abort();
    expect(log).to.deep.equal(['removed']);
  });

  it('leaves a signal with little of the targets that were dropped', async () => {
    const living = new AbortController().signal;
    const before = heapUsed();
    for (let round = 0; round < 50; round++) {
      for (let count = 0; count < 2000; count++) new EventTarget().addEventListener('x', nothing, { signal: living });
      await new Promise(setImmediate);
      globalThis.gc();
    }
    expect(heapUsed() - before).to.be.below(2e6);
    expect(living.aborted).to.equal(false);
  }).timeout(slowTimeout);

  it('takes removed listeners, replaced handlers and finished events', async () => {
    expect(
      await survivors(() => {
        const [removed, once, handler] = [() => {}, () => {}, () => {}];
        const events = [new CustomEvent('x', { detail: {} }), new globalThis.Event('x')];
        parent.addEventListener('x', removed, { signal });
        parent.addEventListener('x', once, { signal, once: true });
        setEventAttributeValue(parent, 'x', handler);
        events.forEach((event) => parent.dispatchEvent(event));
        parent.removeEventListener('x', removed);
        setEventAttributeValue(parent, 'x', nothing);
        return [removed, once, handler, ...events];
      }),
    ).to.deep.equal([]);
  });

  it('takes the path of an event that is kept', async () => {
    const event = new Event('x', { bubbles: true });
    setRelatedTarget(event, parent);
    expect(
      await survivors(() => {
        const [child, former] = [new EventTarget(), new EventTarget()];
        setParent(child, former);
        former.addEventListener('x', () => former);
        child.dispatchEvent(event);
        setParent(child, null);
        return [former];
      }),
    ).to.deep.equal([]);
    expect(event.target).to.be.instanceOf(EventTarget);
  });

  it('leaves nothing of 100,000 listeners on one signal', async () => {
    parent.addEventListener('stays', nothing, { signal });
    expect(
      await survivors(() =>
        Array.from({ length: 100000 }, () => {
          const listener = () => {};
          parent.addEventListener('x', listener, { signal });
          parent.removeEventListener('x', listener);
          return listener;
        }),
      ),
    ).to.deep.equal([]);
    expect(getEventListeners(signal, 'abort')).to.have.length(1);
  }).timeout(slowTimeout);

  it('leaves nothing of 100,000 types', () => {
    expect(
      bytesKeptBy((index) => {
        const stop = index % 2 ? observeListeners(parent, `type${index}`, {}) : nothing;
        parent.addEventListener(`type${index}`, nothing);
        parent.removeEventListener(`type${index}`, nothing);
        stop();
      }),
    ).to.be.below(1e6);
  }).timeout(slowTimeout);
});
