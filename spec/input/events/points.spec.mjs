// getCoalescedEvents() and getPredictedEvents() on a router's events.
import { expect } from 'chai';
import { attachShadow, setParent } from 'event-target-tree';
import { PointerEvent } from 'event-target-tree/input';
import { survivors } from '../../support/memory.mjs';
import { createStage } from '../../support/stage.mjs';
import { Node } from '../../support/trees.mjs';

describe("the points of a router's move", () => {
  let root, a, input, take, takeEvents;
  beforeEach(() => ({ root, a, input, take, takeEvents } = createStage()));
  function move(init) {
    input.pointerMove(a, init);
    return takeEvents(/move/)[0];
  }
  const places = (points) => points.map(({ clientX }) => clientX);

  it('are the move itself if the input has none, and no other event has any', () => {
    for (const init of [{}, { coalescedEvents: [] }]) {
      const event = move({ ...init, clientX: 4, offsetX: 2, movementX: 1, timeStamp: 7 });
      expect([event.getCoalescedEvents().length, event.getPredictedEvents()]).to.deep.equal([1, []]);
      expect(event.getCoalescedEvents()[0]).to.include({ clientX: 4, offsetX: 2, movementX: 1, timeStamp: 7 });
    }
    input.pointerDown(root);
    input.pointerUp(root);
    expect(takeEvents(/pointer|click/).flatMap((event) => event.getCoalescedEvents())).to.deep.equal([]);
  });

  it('come from a dictionary, or from the methods of an event', () => {
    const lists = { coalescedEvents: [1, 2, 3], predictedEvents: [4] };
    const made = (create) => Object.fromEntries(Object.entries(lists).map(([name, xs]) => [name, xs.map(create)]));
    const events = made((clientX) => new PointerEvent('pointermove', { clientX }));
    for (const init of [made((clientX) => ({ clientX })), events, new PointerEvent('pointermove', events)]) {
      const event = move(init);
      expect([event.getCoalescedEvents(), event.getPredictedEvents()].map(places)).to.deep.equal([[1, 2, 3], [4]]);
    }
  });

  it("are trusted events with their own place and time, and their event's pointer and keys", () => {
    const pen = { pointerId: 5, pointerType: 'pen', buttons: 1, shiftKey: true, width: 3 };
    const own = { clientX: 1, pressure: 0.25, tiltX: 9, timeStamp: 6 };
    const event = move({ ...pen, clientX: 8, offsetX: 7, movementX: 6, coalescedEvents: [own] });
    const [point] = event.getCoalescedEvents();
    expect(point).to.be.instanceOf(PointerEvent);
    expect(point).to.include({ ...pen, ...own, offsetX: 1, movementX: 0, isPrimary: true, target: a });
    expect(point).to.include({ type: 'pointermove', isTrusted: true, bubbles: false, cancelable: false });
    expect([point.getCoalescedEvents(), point.getPredictedEvents()]).to.deep.equal([[], []]);
    event.getCoalescedEvents().pop();
    expect(event.getCoalescedEvents()).to.have.members([point]);
  });

  it('have the target that their event shows', () => {
    const inside = new Node('inside', attachShadow(a, new Node('shadow'), { mode: 'closed' }));
    const seen = [];
    for (const node of [inside, root]) {
      node.addEventListener('pointermove', (event) => seen.push(event.getCoalescedEvents()[0].target.name));
    }
    input.pointerMove(inside);
    expect(seen).to.deep.equal(['inside', 'a']);
  });

  it('are checked before anything is dispatched', () => {
    for (const coalescedEvents of [1, [null], [{ clientX: NaN }]]) {
      expect(() => input.pointerMove(a, { coalescedEvents })).to.throw(TypeError, '"init.coalescedEvents');
    }
    expect(take()).to.deep.equal([]);
  });

  it('keep no removed target alive', async () => {
    const use = () => {
      const child = new Node('child', root);
      child.addEventListener('pointermove', (event) => event.getCoalescedEvents());
      input.pointerMove(child, { coalescedEvents: [{}] });
      setParent(child, null);
      take();
      return [child];
    };
    expect(await survivors(use)).to.deep.equal([]);
  });
});
