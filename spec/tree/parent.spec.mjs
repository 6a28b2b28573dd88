import { expect } from 'chai';
import { Event, EventTarget, getParent, setParent } from 'event-target-tree';
import { slowTimeout } from '../support/timeouts.mjs';
import { Node, chain, expectDomException } from '../support/trees.mjs';

const bubbling = () => new Event('x', { bubbles: true });

describe('a tree', () => {
  // top
  // └─ middle
  //    └─ leaf
  let top, middle, leaf;
  beforeEach(() => {
    [top, middle, leaf] = chain('top', 'middle', 'leaf');
  });

  it('refuses a cycle and a non-target, and changes nothing', () => {
    for (const parent of [middle, leaf, new Proxy(leaf, {})]) {
      expectDomException(() => setParent(middle, parent), 'HierarchyRequestError', /own ancestor/);
    }
    for (const parent of [undefined, {}, new globalThis.EventTarget()]) {
      expect(() => setParent(middle, parent)).to.throw(TypeError, '"parent"');
    }
    expect(() => setParent(null, top)).to.throw(TypeError, '"child"');
    expect([top, middle, leaf].map(getParent)).to.have.ordered.members([null, top, middle]);
  });

  it("says so when a target is of the host's class", () => {
    expect(() => setParent(new globalThis.EventTarget(), top)).to.throw(
      TypeError,
      "the host's: import EventTarget from event-target-tree)",
    );
    expect(() => setParent(Object.create(top), top)).to.throw(TypeError, '(got object)');
  });

  it('links a target whose children have all left without a walk to the root', () => {
    let reads = 0;
    const watched = new Proxy(new EventTarget(), { get: (target, key) => (reads++, target[key]) });
    setParent(top, watched);
    const former = new Node('former');
    setParent(new Node('child', former), null);
    reads = 0;
    setParent(former, leaf);
    expect(reads).to.equal(0);
  });

  it('allows a link that was a cycle before a move', () => {
    setParent(leaf, null);
    setParent(top, leaf);
    expect(getParent(top)).to.equal(leaf);
  });
});

describe('a long chain', () => {
  for (const direction of ['top down', 'bottom up']) {
    it(`of 100,000 is built ${direction} in linear steps, and dispatched without recursion`, () => {
      let reads = 0;
      const counting = { get: (target, key) => (reads++, target[key]) };
      const nodes = Array.from({ length: 100000 }, () => new Proxy(new EventTarget(), counting));
      const order = [...nodes.keys()].slice(1);
      for (const index of direction === 'top down' ? order : order.reverse()) setParent(nodes[index], nodes[index - 1]);
      expect(reads).to.be.below(nodes.length * 5);
      let length;
      nodes[0].addEventListener('x', (event) => ({ length } = event.composedPath()));
      nodes.at(-1).dispatchEvent(bubbling());
      expect(length).to.equal(100000);
    });
  }

  it('may have 1,000,000 targets, and no more', () => {
    let leaf = new EventTarget();
    for (let length = 1; length <= 1000000; length++) {
      const parent = leaf;
      setParent((leaf = new EventTarget()), parent);
    }
    expect(() => leaf.dispatchEvent(bubbling())).to.throw(RangeError, '1,000,000');
    expect(getParent(leaf).dispatchEvent(bubbling())).to.equal(true);
  }).timeout(slowTimeout);
});
