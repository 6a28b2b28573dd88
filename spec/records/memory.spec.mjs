import { getEventListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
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
import { observeListeners } from 'event-target-tree/helpers';

/** `make` returns objects that nothing should hold any more. Gives the indexes of those that stay. */
async function survivors(make) {
  const references = make().map((object) => new WeakRef(object));
  for (let round = 0; round < 3; round++) {
    await setTimeout();
    globalThis.gc();
  }
  return references.flatMap((reference, index) => (reference.deref() ? [index] : []));
}

/** Counts what is left of 100,000 rounds. A leak of one small object each would be megabytes. */
function bytesKeptBy(round) {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heapUsed();
  for (let index = 0; index < 100000; index++) round(index);
  return heapUsed() - before;
}

const nothing = () => {};

describe('garbage collection', () => {
  const { signal } = new AbortController();
  const parent = new EventTarget();

  it('is something that these tests can see fail', async () => {
    const kept = [];
    expect(await survivors(() => [{}, (kept[0] = {})])).to.deep.equal([1]);
    expect(bytesKeptBy(() => kept.push({}))).to.be.above(1e6);
  });

  it('takes a dropped child, whatever parent, slot or signal it had', async () => {
    const slot = new EventTarget();
    setParent(slot, attachShadow(parent, new EventTarget(), { mode: 'open' }));
    expect(
      await survivors(() => {
        const child = new EventTarget();
        setParent(child, parent);
        assignSlot(child, slot);
        child.addEventListener('x', nothing, { signal: new AbortController().signal });
        child.addEventListener('y', nothing, { signal: (parent.controller = new AbortController()).signal });
        child.dispatchEvent(new Event('x', { bubbles: true }));
        return [child];
      }),
    ).to.deep.equal([]);
  });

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
        former.addEventListener('x', nothing);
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
  });

  it('leaves nothing of 100,000 types', () => {
    expect(
      bytesKeptBy((index) => {
        const stop = index % 2 ? observeListeners(parent, `type${index}`, {}) : nothing;
        parent.addEventListener(`type${index}`, nothing);
        parent.removeEventListener(`type${index}`, nothing);
        stop();
      }),
    ).to.be.below(1e6);
  });
});
