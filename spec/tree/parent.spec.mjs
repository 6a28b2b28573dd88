import { expect } from 'chai';
import { Event, EventTarget, dispatchTrustedEvent, getParent, getTheParent, setParent } from 'event-target-tree';
import { takeErrors } from '../support/hooks.mjs';
import { Node, chain, expectDomException, names, thrower, watch } from '../support/trees.mjs';

const bubbling = () => new Event('x', { bubbles: true });

describe('a tree', () => {
  // top
  // └─ middle
  //    └─ leaf
  let top, middle, leaf;
  beforeEach(() => {
    [top, middle, leaf] = chain('top', 'middle', 'leaf');
  });

  it('is captured down and bubbled up, on a path that is fixed at the start', () => {
    top.addEventListener('x', () => setParent(leaf, null), true);
    const log = watch([top, middle, leaf], 'x', (event) => `(${names(event.composedPath())})`);
    leaf.dispatchEvent(bubbling());
    expect(log).to.deep.equal([
      'top capturing (leaf middle top)',
      'middle capturing (leaf middle top)',
      'leaf at-target (leaf middle top)',
      'leaf at-target (leaf middle top)',
      'middle bubbling (leaf middle top)',
      'top bubbling (leaf middle top)',
    ]);
  });

  it('runs a listener that is added further along the path', () => {
    let log;
    leaf.addEventListener('x', () => {
      log = watch([top]);
    });
    leaf.dispatchEvent(bubbling());
    expect(log).to.deep.equal(['top bubbling']);
  });

  it('refuses an event in flight', () => {
    top.addEventListener('x', (event) => leaf.dispatchEvent(event));
    leaf.dispatchEvent(bubbling());
    expect(takeErrors().map(({ name }) => name)).to.deep.equal(['InvalidStateError']);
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

  describe('with [getTheParent]', () => {
    it('follows the hook in place of the stored link, and never a field', () => {
      const other = new Node('other');
      other.parent = other.parentNode = top;
      middle[getTheParent] = function (event) {
        return this === middle && event.type === 'x' ? other : undefined;
      };
      const log = watch([top, other]);
      leaf.dispatchEvent(bubbling());
      expect(log).to.deep.equal(['other capturing', 'other bubbling']);
      expect(getParent(middle)).to.equal(top);
    });

    it('runs a capture listener that a hook adds', () => {
      let log;
      top[getTheParent] = () => void (log = watch([middle]));
      leaf.dispatchEvent(new Event('x'));
      expect(log).to.deep.equal(['middle capturing']);
    });

    const faults = {
      loops: [() => leaf, /leads in a loop/],
      throws: [thrower(new Error('from the hook')), /from the hook/],
      'returns a non-target': [() => ({}), /"the result of \[getTheParent]" must be an EventTarget/],
      'is no function': ['top', /"\[getTheParent]" must be a function/],
      'never ends': [
        function endless() {
          return Object.assign(new EventTarget(), { [getTheParent]: endless });
        },
        /over 1,000,000/,
      ],
    };
    for (const [name, [hook, message]] of Object.entries(faults)) {
      it(`throws if the hook ${name}, and leaves the event as it was`, () => {
        const event = bubbling();
        const earlier = new Node('earlier');
        dispatchTrustedEvent(earlier, event);
        event.stopPropagation();
        top[getTheParent] = hook;
        expect(() => leaf.dispatchEvent(event)).to.throw(message);
        expect(event).to.include({ target: earlier, eventPhase: 0, cancelBubble: true, isTrusted: true });
        expect(earlier.dispatchEvent(event)).to.equal(true);
      });
    }

    it('finds a loop within a few rounds', () => {
      let calls = 0;
      top[getTheParent] = () => (calls++, middle);
      expectDomException(() => leaf.dispatchEvent(bubbling()), 'HierarchyRequestError');
      expect(calls).to.be.below(4);
    });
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
  });
});
