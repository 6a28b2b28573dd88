// What shadow trees keep alive, and how long a path through them may be.
import { expect } from 'chai';
import { Event, EventTarget, assignSlot, attachShadow, getTheParent, setParent } from 'event-target-tree';
import { collect, survivors } from '../support/memory.mjs';
import { slowTimeout } from '../support/timeouts.mjs';

const links = {
  'a stored link': setParent,
  'a hook': (child, parent) => (child[getTheParent] = () => parent),
};

for (const [name, link] of Object.entries(links)) {
  describe(`a child that is linked to a shadow host by ${name}`, () => {
    function createComponent(child) {
      const [host, root, slot] = [new EventTarget(), new EventTarget(), new EventTarget()];
      setParent(slot, attachShadow(host, root, { mode: 'open' }));
      link(child, host);
      assignSlot(child, slot);
      return { host, root, slot };
    }

    it('keeps nothing of the component once it has left', async () => {
      const child = new EventTarget();
      const leave = () => {
        const parts = createComponent(child);
        link(child, null);
        return Object.values(parts);
      };
      expect(await survivors(leave)).to.deep.equal([]);
      expect(child.dispatchEvent(new Event('x'))).to.equal(true);
    });

    it('keeps its slot, although nothing else holds that, and has it again if it comes back', async () => {
      const child = new EventTarget();
      let calls = 0;
      const host = (({ host, slot }) => (slot.addEventListener('x', () => calls++), host))(createComponent(child));
      for (const parent of [host, null, host]) {
        link(child, parent);
        await collect();
        child.dispatchEvent(new Event('x', { bubbles: true }));
      }
      expect(calls).to.equal(2);
    });
  });
}

describe('a path through shadow roots that never ends', () => {
  it('is refused after about 1,000,000 targets in all', () => {
    let made = 0;
    let isDispatching = true;
    class Endless extends EventTarget {
      [getTheParent]() {
        if (!isDispatching) return null;
        if (++made % 50 > 0) return new Endless();
        isDispatching = false;
        const root = attachShadow(new Endless(), new EventTarget(), { mode: 'open' });
        isDispatching = true;
        return root;
      }
    }
    expect(() => new Endless().dispatchEvent(new Event('x', { composed: true }))).to.throw(RangeError, '1,000,000');
    expect(made).to.be.below(1000100);
  }).timeout(slowTimeout);
});
