// assignSlot, called by the child's own [getTheParent].
import { expect } from 'chai';
import { Event, assignSlot, attachShadow, getTheParent, onListenerError, setParent } from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { Node, expectDomException, names, thrower } from '../support/trees.mjs';

describe('a slot that is found on demand', () => {
  let hookCalls;
  beforeEach(() => (hookCalls = 0));

  /** A child of `host` that asks for `node.slot` whenever its parent is asked for. */
  function createChild(name, host) {
    const node = Object.assign(new Node(name), { slot: null });
    node[getTheParent] = () => {
      hookCalls++;
      assignSlot(node, node.slot);
      return host;
    };
    return node;
  }

  /** The child's slot is itself the child of a host, and so on. */
  function nest(depth) {
    const top = new Node('host0');
    const child = createChild('child', top);
    let [host, slotted] = [top, child];
    for (let level = 1; level <= depth; level++) {
      host = new Node(`host${level}`, attachShadow(host, new Node(`root${level}`), { mode: 'open' }));
      slotted = slotted.slot = createChild(`slot${level}`, host);
    }
    return { top, child };
  }

  function pathFrom(target) {
    let path;
    target.addEventListener('x', (event) => (path = event.composedPath()), { once: true });
    target.dispatchEvent(new Event('x'));
    return path;
  }

  it('is on the path from the first dispatch on, until it is given up', () => {
    const { child } = nest(2);
    expect(names(pathFrom(child))).to.equal('child slot1 slot2 host2 root2 host1 root1 host0');
    child.slot = null;
    expect(names(pathFrom(child))).to.equal('child host0');
  });

  it("is entered by the router's first move", () => {
    const { top, child } = nest(2);
    const entered = [];
    for (const node of [child, child.slot, child.slot.slot]) {
      node.addEventListener('pointerenter', () => entered.push(node));
    }
    new InputRouter(top).pointerMove(child);
    expect(names(entered)).to.equal('slot2 slot1 child');
  });

  it("takes an error from above the end of an event's path", () => {
    const { child } = nest(1);
    const root = attachShadow(child, new Node('inside'), { mode: 'open' });
    const taken = [];
    child.slot[onListenerError] = (error) => taken.push(error);
    root.addEventListener('x', thrower('oops'));
    root.dispatchEvent(new Event('x'));
    expect(taken).to.deep.equal(['oops']);
  });

  it('costs three calls of a hook, however deeply the slots are nested', () => {
    expect(pathFrom(nest(2000).child)).to.have.length(6002);
    expect(hookCalls).to.be.at.most(3 * 2001);
  });

  it('is refused if it is in the wrong tree, and the earlier link stays', () => {
    const { top, child } = nest(1);
    pathFrom(child);
    child.slot = new Node('stray');
    expectDomException(() => child.dispatchEvent(new Event('x')), 'HierarchyRequestError', /"slot" is not in/);
    delete child[getTheParent];
    setParent(child, top);
    expect(names(pathFrom(child))).to.equal('child slot1 host1 root1 host0');
    expectDomException(() => assignSlot(child, new Node('stray')), 'HierarchyRequestError');
  });
});
