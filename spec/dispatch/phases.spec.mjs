import { expect } from 'chai';
import { Event, EventTarget, dispatchTrustedEvent, getParent, getTheParent, setParent } from 'event-target-tree';
import { takeErrors } from '../support/hooks.mjs';
import { slowTimeout } from '../support/timeouts.mjs';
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
      }).timeout(slowTimeout);
    }

    it('finds a loop within a few rounds', () => {
      let calls = 0;
      top[getTheParent] = () => (calls++, middle);
      expectDomException(() => leaf.dispatchEvent(bubbling()), 'HierarchyRequestError');
      expect(calls).to.be.below(4);
    });
  });
});
