// Seeded properties of onAny, [onListenerError] and dispatchAndWait, each against a model that does without it.
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { Event, onListenerError } from 'event-target-tree';
import { dispatchAndWait, onAny } from 'event-target-tree/helpers';
import { read } from '../support/builds.mjs';
import { takeErrors } from '../support/hooks.mjs';
import { Node } from '../support/trees.mjs';

const createRandom = new Function(`${read('spec/support/oracle/random.js')}; return createRandom;`)();
const seeds = Array.from({ length: 300 }, (_, index) => index + 1);
const types = ['x', '*'];

/** A tree of five targets, and twelve listeners that `add` puts on it. Each logs its call, and may stop the event. */
function generate(random, add) {
  const nodes = [];
  const calls = [];
  for (let name = 0; name < 5; name++) {
    const parent = name === 0 ? null : random.pick(nodes.slice(-2));
    nodes.push(Object.assign(new Node(name, parent), { parent }));
  }
  for (let id = 0; id < 12; id++) {
    const node = random.pick(nodes);
    const stop = random.chance(15) && random.pick(['stopPropagation', 'stopImmediatePropagation', 'preventDefault']);
    add(node, id, (event) => {
      calls.push({ id, node, phase: event.eventPhase });
      if (stop) event[stop]();
    });
  }
  const createEvent = (type) => new Event(type, { bubbles: random.chance(60), cancelable: true });
  return { nodes, calls, createEvent };
}

describe('on generated trees', () => {
  it('onAny is a capturing listener for each type, added before the others', () => {
    function play(seed, addAny) {
      const random = createRandom(seed);
      const removers = [];
      const later = [];
      const { nodes, calls, createEvent } = generate(random, (node, id, listener) => {
        const [victim, type, capture] = [random.below(30), random.pick(types), random.chance(50)];
        function removeAndListen(event) {
          removers[victim]?.();
          listener(event);
        }
        if (random.chance(40)) removers[id] = addAny(node, removeAndListen);
        else later.push(() => node.addEventListener(type, removeAndListen, capture));
      });
      for (const add of later) add();
      const results = [...types, ...types].map((type) => random.pick(nodes).dispatchEvent(createEvent(type)));
      return [results, calls.map(({ id, phase }) => `${id} ${phase}`)];
    }
    function addForEachType(node, listener) {
      for (const type of types) node.addEventListener(type, listener, true);
      return () => types.forEach((type) => node.removeEventListener(type, listener, true));
    }
    for (const seed of seeds) expect(play(seed, onAny), `seed ${seed}`).to.deep.equal(play(seed, addForEachType));
  });

  /** Listeners that return, throw or reject, under a root that is a boundary and others that may be. */
  function generateFailing(seed) {
    const random = createRandom(seed);
    const failing = new Set();
    const taken = [];
    const tree = generate(random, (node, id, listener) => {
      const outcome = random.pick(['return', 'resolve', 'throw', 'reject']);
      if (outcome === 'throw' || outcome === 'reject') failing.add(id);
      function listenAndEnd(event) {
        listener(event);
        if (outcome === 'throw') throw id;
        return outcome === 'return' ? undefined : Promise[outcome](id);
      }
      node.addEventListener('x', listenAndEnd, random.chance(40));
    });
    for (const node of tree.nodes.filter(({ parent }) => !parent || random.chance(40))) {
      node.passesOn = random.chance(50);
      node[onListenerError] = (id) => {
        taken.push(`${id} at ${node.name}`);
        if (node.passesOn) throw id;
      };
    }
    const failures = () => tree.calls.filter(({ id }) => failing.has(id));
    return { ...tree, failures, taken, target: random.pick(tree.nodes), event: tree.createEvent('x') };
  }

  it('each error climbs from boundary to boundary until one keeps it, and none is lost', async () => {
    for (const seed of seeds) {
      const { target, event, failures, taken } = generateFailing(seed);
      target.dispatchEvent(event);
      await settle();
      const expected = [];
      for (const { id, node } of failures()) {
        let above = node;
        for (; above; above = above.parent) {
          if (above[onListenerError]) expected.push(`${id} at ${above.name}`);
          if (above.passesOn === false) break;
        }
        if (!above) expected.push(`${id} at the handler`);
      }
      const actual = [...taken, ...takeErrors().map((id) => `${id} at the handler`)];
      expect(actual, `seed ${seed}`).to.have.members(expected);
    }
  });

  it('dispatchAndWait calls what dispatchEvent does, and alone has the errors', async () => {
    for (const seed of seeds) {
      const plain = generateFailing(seed);
      const result = plain.target.dispatchEvent(plain.event);
      await settle();
      takeErrors();
      const errors = plain.failures().map(({ id }) => id);

      const { target, event, calls, taken } = generateFailing(seed);
      const outcome = await dispatchAndWait(target, event).catch((error) => error.errors ?? [error]);
      expect([outcome, calls.map(({ id }) => id), taken, takeErrors()], `seed ${seed}`).to.deep.equal([
        errors.length > 0 ? errors : result,
        plain.calls.map(({ id }) => id),
        [],
        [],
      ]);
    }
  });
});
