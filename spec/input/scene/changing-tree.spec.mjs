// Seeded programs in which the engine, and the listeners, keep changing the tree.
import { expect } from 'chai';
import { EventTarget, attachShadow, assignSlot, getTheParent, mixinEventTarget, setParent } from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { oracle } from '../../support/oracle/scripts.mjs';
import { slowTimeout } from '../../support/timeouts.mjs';

const types =
  'pointerover pointerenter pointerdown pointermove pointerup pointerout pointerleave gotpointercapture lostpointercapture click focus blur keydown'.split(
    ' ',
  );
const pointers = [{ pointerId: 1 }, { pointerId: 2, pointerType: 'touch' }, { pointerId: 3, pointerType: 'pen' }];

/** Returns how many events were checked. A target that is removed stays out, since nobody can see a brief absence. */
function play(seed) {
  const { below, chance, pick } = oracle.createRandom(seed * 7919 + 1);
  const hooks = seed % 2 === 1;
  const nodes = [];
  const isInside = (node, ancestor = nodes[0]) =>
    node === ancestor || (!!node.parent && isInside(node.parent, ancestor));
  const present = () => nodes.filter((node) => isInside(node));
  const entered = pointers.map(() => new Set());
  const faults = [];
  let [checked, budget, depth] = [0, 60, 0];

  function link(node, parent) {
    node.parent = parent;
    if (!hooks) setParent(node, parent);
  }

  function check(event) {
    const node = event.currentTarget;
    const set = entered[event.pointerId - 1];
    checked++;
    if (event.type === 'pointerenter' && set.has(node)) faults.push('entered twice');
    if (event.type === 'pointerenter') set.add(node);
    if (event.type === 'pointerleave' && !set.delete(node)) faults.push('left without being entered');
    if (depth > 0 && !/focus|blur/.test(event.type)) faults.push(`${event.type} did not wait`);
  }

  function add(parent) {
    const node = hooks ? mixinEventTarget({ [getTheParent]: () => node.parent }) : new EventTarget();
    link(node, parent);
    // A slot changes the way of its child, but is itself not watched.
    if (parent && !parent.isHost && chance(15)) {
      const slot = new EventTarget();
      setParent(slot, attachShadow(parent, new EventTarget(), { mode: 'closed' }));
      assignSlot(node, slot);
      parent.isHost = true;
    }
    for (const type of types) {
      node.addEventListener(
        type,
        (event) =>
          event.target === node && !isInside(node) && !event.hasBegun && faults.push(`${type} at a removed target`),
        true,
      );
      node.addEventListener(type, (event) => (event.hasBegun = true), true);
      node.addEventListener(type, (event) => {
        if (event.target === node) check(event);
        depth++;
        if (chance(12)) act();
        depth--;
      });
    }
    nodes.push(node);
  }

  const hit = () => (chance(10) ? null : pick(present()));
  const actions = [
    () => input.pointerMove(hit(), pick(pointers)),
    () => input.pointerMove(hit(), pick(pointers)),
    () => input.pointerDown(hit(), { ...pick(pointers), button: pick([0, 0, 2]) }),
    () => input.pointerUp(hit(), { ...pick(pointers), button: pick([0, 0, 2]) }),
    () => (chance(30) ? input.pointerCancel(pick(pointers)) : input.keyDown()),
    () => input.focus(hit()),
    () => input.setPointerCapture(pick(present()), 1),
    () => add(pick(present())),
    () => {
      const [node, parent] = [pick(present()), chance(40) ? null : pick(present())];
      if (node !== nodes[0] && !(parent && isInside(parent, node))) link(node, parent);
    },
  ];
  function act() {
    if (budget-- > 0) pick(actions)();
    if (input.focused && !isInside(input.focused)) faults.push('a removed target has the focus');
  }

  add(null);
  for (let count = 4 + below(6); count > 0; count--) add(pick(nodes));
  const input = new InputRouter(nodes[0], { isFocusable: (node) => nodes.indexOf(node) % 3 > 0 });
  input.pointerMove(null);
  while (budget > 0) act();

  // Once things are still, a pointer has entered just what it is over. No hover is stuck.
  pointers.forEach((pointer, index) => {
    const last = pick(present());
    input.pointerCancel(pointer);
    // A finger is over something only while it touches.
    if (pointer.pointerType === 'touch') input.pointerDown(last, pointer);
    else input.pointerMove(last, pointer);
    expect(
      present().filter((node) => entered[index].has(node)),
      `seed ${seed}`,
    ).to.have.members(present().filter((node) => isInside(last, node)));
  });
  expect(faults, `seed ${seed}`).to.deep.equal([]);
  return checked;
}

describe('a router on a changing tree', () => {
  it('keeps enter and leave in pairs, makes calls wait, and tells removed targets nothing', () => {
    let checked = 0;
    for (let seed = 0; seed < 1000; seed++) checked += play(seed);
    expect(checked).to.be.above(50000);
  }).timeout(slowTimeout);
});
