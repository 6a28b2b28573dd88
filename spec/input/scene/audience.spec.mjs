// The router makes no event that nothing could observe. Each way of observing one has to keep it.
import { expect } from 'chai';
import sinon from 'sinon';
import { assignSlot, attachShadow, defaultAction, getParent, getTheParent } from 'event-target-tree';
import { on, onAny } from 'event-target-tree/helpers';
import { InputRouter } from 'event-target-tree/input';
import { Node, chain } from '../../support/trees.mjs';

describe('as a pointer enters a target that has no listener', () => {
  // outside > root > branch > middle > leaf, and root > other
  let nodes, other, input, seen;
  const see = (event) =>
    void (event.type === 'pointerenter' && seen.push(event.target?.name ?? 'as the related target'));
  beforeEach(() => {
    const all = chain('outside', 'root', 'branch', 'middle', 'leaf');
    nodes = Object.fromEntries(all.map((node) => [node.name, node]));
    other = new Node('other', nodes.root);
    input = new InputRouter(nodes.root);
    input.pointerMove(other);
    seen = [];
  });

  const watchParent = (node) => (node[getTheParent] = (event) => (see(event), getParent(node)));

  /** Each sets an observer up on a node, and says whether that also sees the events of the node's descendants. */
  const observers = {
    'a listener': [(node) => on(node, 'pointerenter', see), false],
    'a default action': [(node) => (node[defaultAction] = see), false],
    'a capturing listener': [(node) => on(node, 'pointerenter', see, true), true],
    'a capturing listener behind another': [
      (node) => [on(node, 'pointerenter', () => {}), on(node, 'pointerenter', see, true)],
      true,
    ],
    onAny: [(node) => onAny(node, see), true],
    '[getTheParent]': [watchParent, true],
  };
  const entered = ['branch', 'middle', 'leaf'];
  for (const [observer, [observe, seesDescendants]] of Object.entries(observers)) {
    for (const place of ['outside', 'root', ...entered]) {
      it(`${observer} at ${place} sees all that it should`, () => {
        observe(nodes[place]);
        input.pointerMove(nodes.leaf);
        const below = entered.slice(Math.max(0, entered.indexOf(place)));
        expect(seen).to.deep.equal(seesDescendants ? below : entered.filter((name) => name === place));
      });
    }
  }

  for (const place of ['slot', 'shadow root']) {
    it(`a capturing listener of its ${place} sees it`, () => {
      const root = attachShadow(nodes.branch, new Node('shadow'), { mode: 'open' });
      const slot = new Node('slot', root);
      assignSlot(nodes.middle, slot);
      on(place === 'slot' ? slot : root, 'pointerenter', see, true);
      input.pointerMove(nodes.leaf);
      expect(seen).to.deep.equal(['slot', 'middle', 'leaf']);
    });
  }

  it('a hook above the related target is still called, in a scene that has shadow trees', () => {
    input.pointerMove(attachShadow(new Node('host', nodes.root), new Node('shadow'), { mode: 'open' }));
    input.pointerMove(other);
    watchParent(other);
    input.pointerMove(nodes.leaf);
    expect(seen).to.deep.equal(Array(3).fill('as the related target'));
  });

  it('a listener that an earlier event of the same move adds is called', () => {
    on(nodes.branch, 'pointerenter', () => on(nodes.leaf, 'pointerenter', see));
    input.pointerMove(nodes.leaf);
    expect(seen).to.deep.equal(['leaf']);
  });

  it('no event is made if only listeners that would not run are on the way', () => {
    on(nodes.root, 'pointerenter', see);
    on(nodes.root, 'click', see, true);
    onAny(nodes.root, see)();
    on(nodes.leaf, 'pointerenter', see)();
    nodes.root[defaultAction] = () => {};
    // Each new event is given its `isTrusted` in this way.
    const define = sinon.spy(Object, 'defineProperty');
    input.pointerMove(nodes.leaf);
    const types = define.args.filter(([, key]) => key === 'isTrusted').map(([{ type }]) => type);
    expect(types).to.deep.equal(['pointerout', 'pointerover', 'pointermove']);
  });
});
