import { expect } from 'chai';
import { EventTarget, assignSlot, attachShadow, getTheParent, setParent } from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { Node, chain, expectDomException } from '../../support/trees.mjs';
import { createStage, finger } from '../../support/stage.mjs';

describe("a router's hover", () => {
  let root, a, b, input, take, takeEvents;
  beforeEach(() => ({ root, a, b, input, take, takeEvents } = createStage()));

  it('follows a scene that moves under the pointer, with no pointermove', () => {
    input.pointerDown(a, { clientX: 3, clientY: 4, shiftKey: true, timeStamp: -1 });
    take();
    input.updateHover(a);
    expect(take()).to.deep.equal([]);
    input.updateHover(b, { clientY: 5 });
    const events = takeEvents();
    expect(events.map(({ type }) => type)).to.deep.equal(['pointerout', 'pointerleave', 'pointerover', 'pointerenter']);
    for (const event of events) {
      expect(event).to.include({ clientX: 3, clientY: 5, shiftKey: true, button: -1, buttons: 1 });
      expect(event.timeStamp).to.be.at.least(0);
    }
    input.updateHover(null);
    expect(take()).to.deep.equal(['out b', 'leave b', 'leave root']);
  });

  it('does not let an old input change the buttons', () => {
    const move = { type: 'pointermove', buttons: 0 };
    input.handle(a, move);
    input.pointerDown(a);
    input.updateHover(a, move);
    input.pointerUp(a);
    expect(take(/click/)).to.deep.equal(['click a']);
  });

  it('is that of the mouse by default, whatever its id', () => {
    expect([input.hovered(), input.hovered(0)]).to.deep.equal([null, null]);
    input.pointerDown(b, finger(1));
    input.pointerMove(a, { pointerId: 0, pointerType: 'mouse' });
    input.pointerMove(a, { pointerId: 2, pointerType: 'pen' });
    input.updateHover(root);
    input.updateHover(b, { pointerId: 2 });
    expect([undefined, 0, 1, 2].map((id) => input.hovered(id).name)).to.deep.equal(['root', 'root', 'b', 'b']);
  });

  it('does not enter a target that a listener has just removed', () => {
    root.addEventListener('pointerenter', () => setParent(a, null));
    input.pointerMove(a);
    expect(take()).to.deep.equal(['over a', 'enter root']);
  });

  it('can begin with updateHover', () => {
    input.updateHover(a);
    expect([take(), input.hovered().name]).to.deep.equal([['over a', 'enter root', 'enter a'], 'a']);
  });

  it('stays on the target that has the capture', () => {
    input.pointerDown(a);
    input.setPointerCapture(a, 1);
    take();
    input.updateHover(b);
    expect([take(), input.hovered().name]).to.deep.equal([['gotcapture a'], 'a']);
  });

  it('is on nothing once its target is removed, and then comes from the nearest ancestor', () => {
    input.pointerMove(a);
    setParent(a, null);
    expect(input.hovered()).to.equal(null);
    take();
    input.updateHover(b);
    expect(takeEvents().map(({ type, relatedTarget }) => `${type} ${relatedTarget.name}`)).to.deep.equal([
      'pointerover root',
      'pointerenter root',
    ]);
  });

  it('gives no capture or click back to a target that was away during any call', () => {
    input.pointerDown(a);
    input.setPointerCapture(a, 1);
    setParent(a, null);
    input.keyDown();
    setParent(a, root);
    input.pointerUp(a);
    expect(take(/capture|up|click/)).to.deep.equal(['up a']);
  });

  it('works under a shadow root as the root, for slotted targets too', () => {
    const host = new Node('host');
    const shadow = attachShadow(host, new Node('shadow'), { mode: 'closed' });
    const [slot, slotted] = [new Node('slot', shadow), new Node('slotted', host)];
    assignSlot(slotted, slot);
    const router = new InputRouter(shadow);
    const entered = [];
    for (const node of [host, shadow, slot, slotted]) {
      node.addEventListener('pointerenter', ({ target }) => target === node && entered.push(node.name));
    }
    router.pointerMove(slotted);
    expect([entered, router.hovered().name]).to.deep.equal([['shadow', 'slot', 'slotted'], 'slotted']);
    expectDomException(() => router.pointerMove(host), 'InvalidStateError');
  });

  it('can be on a shadow root itself', () => {
    const shadow = attachShadow(a, new Node('shadow'), { mode: 'open' });
    input.pointerMove(shadow);
    expect(input.hovered()).to.equal(shadow);
  });

  it('works in a very deep tree, and refuses a cycle', () => {
    const nodes = chain(...Array(150).fill('node'));
    const router = new InputRouter(nodes[0], { isFocusable: () => true });
    router.pointerDown(nodes[149]);
    expect([router.hovered(), router.focused]).to.have.members([nodes[149], nodes[149]]);
    const loop = Object.assign(new EventTarget(), { [getTheParent]: () => loop });
    nodes[149][getTheParent] = () => loop;
    expectDomException(() => router.keyDown(), 'HierarchyRequestError');
  });
});
