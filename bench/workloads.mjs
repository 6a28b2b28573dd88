// Each workload takes a subject, and returns one operation and the number of listener calls that it must make.
// The file runs in Node, Chromium and Hermes.
import { chain, counter, listenerFor, range, targetWith } from './counting.mjs';

const bubbling = { bubbles: true };

function createAndDispatch(subject, listeners) {
  const target = targetWith(subject, listeners);
  const { createEvent } = subject;
  return { calls: listeners, run: () => target.dispatchEvent(createEvent('ping')) };
}

function bubbleFrom(leaf, { createEvent }, calls, init = bubbling) {
  return { calls, run: () => leaf.dispatchEvent(createEvent('ping', init)) };
}

/** A chain of 32 targets of 20 classes, each with a field of its own. `Base` takes the parent. */
function chainOfClasses(Base) {
  const classes = range(20).map(
    (index) =>
      class extends Base {
        constructor(parent) {
          super(parent);
          this[`field${index}`] = true;
        }
      },
  );
  const nodes = [];
  for (const index of range(32)) nodes.push(new classes[index % 20](nodes[index - 1] || null));
  nodes[0].addEventListener('ping', listenerFor('ping'));
  return nodes[31];
}

/** Two branches of ten targets. The root listens for `rootTypes`, and those that `listens` picks for enter and leave. */
function twoBranches({ root, createChild, move }, rootTypes, listens) {
  for (const type of rootTypes) root.addEventListener(type, listenerFor(type));
  const leaves = range(2).map(() =>
    range(10).reduce((parent, depth) => {
      const child = createChild(parent);
      const types = listens(depth) ? ['pointerenter', 'pointerleave'] : [];
      for (const type of types) child.addEventListener(type, listenerFor(type));
      return child;
    }, root),
  );
  return { leaves, move };
}

const denseScene = ({ createScene }) =>
  twoBranches(createScene(), ['pointermove', 'pointerover', 'pointerout'], () => true);
const sparseScene = ({ createScene }) => twoBranches(createScene(), ['pointermove'], (depth) => depth === 9);

function crossBetween({ leaves, move }, calls) {
  let side = 0;
  move(leaves[side]);
  return { calls, run: () => move(leaves[(side = 1 - side)]) };
}

/** It reads the payload too. */
const detailListener = (event) => {
  if (event.detail === 12) counter.calls++;
};

function targetWithDetailListener({ createTarget }) {
  const target = createTarget();
  target.addEventListener('hit', detailListener);
  return target;
}

/** At least one target is kept, so that making it cannot be optimized away. */
function makeTargets({ createTarget, createEvent }, keptCount) {
  const kept = range(keptCount).map(() => createTarget());
  let next = 0;
  function run() {
    kept[next] = createTarget();
    next = next + 1 === keptCount ? 0 : next + 1;
  }
  function finish() {
    kept[0].addEventListener('ping', listenerFor('ping'));
    kept[0].dispatchEvent(createEvent('ping'));
  }
  return { calls: 0, run, finalCalls: 1, finish };
}

export const workloads = {
  custom: {
    title: 'create + dispatch a CustomEvent, 1 listener',
    prepare(subject) {
      const target = targetWithDetailListener(subject);
      const { createCustomEvent } = subject;
      return { calls: 1, run: () => target.dispatchEvent(createCustomEvent('hit', { detail: 12 })) };
    },
  },
  emit: {
    title: '`emit` with a detail, 1 listener',
    prepare(subject) {
      const target = targetWithDetailListener(subject);
      const { emit } = subject.helpers();
      return { calls: 1, run: () => emit(target, 'hit', 12) };
    },
  },
  readme: {
    title: "the README's example: a CustomEvent bubbles to a parent",
    prepare(subject) {
      const hero = subject.createChild(targetWithDetailListener(subject));
      const { createCustomEvent } = subject;
      return { calls: 1, run: () => hero.dispatchEvent(createCustomEvent('hit', { detail: 12, bubbles: true })) };
    },
  },
  one: {
    title: 'create + dispatch an Event, 1 listener',
    prepare: (subject) => createAndDispatch(subject, 1),
  },
  ten: {
    title: 'create + dispatch an Event, 10 listeners',
    prepare: (subject) => createAndDispatch(subject, 10),
  },
  reused: {
    title: 'dispatch a reused event, 1 listener',
    prepare(subject) {
      const target = targetWith(subject, 1);
      const event = subject.createEvent('ping');
      return { calls: 1, run: () => target.dispatchEvent(event) };
    },
  },
  churn: {
    title: 'add + remove, beside 3 listeners',
    prepare(subject) {
      const target = targetWith(subject, 3);
      const listener = listenerFor('ping');
      const add = () => target.addEventListener('ping', listener);
      const remove = () => target.removeEventListener('ping', listener);
      const ping = () => target.dispatchEvent(subject.createEvent('ping'));
      // Afterwards, one dispatch with the listener and one without show that both calls work.
      return {
        calls: 0,
        run: () => (add(), remove()),
        finalCalls: 4 + 3,
        finish: () => (add(), ping(), remove(), ping()),
      };
    },
  },
  depth10: {
    title: 'depth 10, a capture and a bubble listener on each',
    prepare(subject) {
      const nodes = chain(subject, 10);
      for (const node of nodes) {
        node.addEventListener('ping', listenerFor('ping'), true);
        node.addEventListener('ping', listenerFor('ping'), false);
      }
      return bubbleFrom(nodes[9], subject, 20);
    },
  },
  depth32: {
    title: 'depth 32, one listener at the root',
    prepare(subject) {
      const nodes = chain(subject, 32);
      nodes[0].addEventListener('ping', listenerFor('ping'));
      return bubbleFrom(nodes[31], subject, 1);
    },
  },
  classes: {
    title: 'depth 32, 20 classes with a parent field, one listener at the root',
    prepare: (subject) => bubbleFrom(chainOfClasses(subject.Child), subject, 1),
  },
  mixins: {
    title: 'depth 32, 20 mixed-in classes, one listener at the root',
    prepare: (subject) => bubbleFrom(chainOfClasses(subject.MixedChild || subject.Child), subject, 1),
  },
  unbubbled: {
    title: 'depth 32, an event that does not bubble',
    prepare(subject) {
      const leaf = chain(subject, 32)[31];
      leaf.addEventListener('ping', listenerFor('ping'));
      return bubbleFrom(leaf, subject, 1, { bubbles: false });
    },
  },
  unbubbledClasses: {
    title: 'depth 32, 20 classes with a parent field, an event that does not bubble',
    prepare(subject) {
      const leaf = chainOfClasses(subject.Child);
      leaf.addEventListener('ping', listenerFor('ping'));
      return bubbleFrom(leaf, subject, 1, { bubbles: false });
    },
  },
  shadow: {
    title: 'through 3 nested shadow trees with slots',
    // leaf > slot > slot > slot > root > host > root > host > root > host, with a listener on every host and slot.
    prepare(subject) {
      let host = subject.createTarget();
      const leaf = subject.createChild(host);
      let slotted = leaf;
      for (const level of range(3)) {
        const root = subject.attachShadow(host);
        host.addEventListener('ping', listenerFor('ping'));
        host = level < 2 ? subject.createChild(root) : root;
        slotted = subject.createSlot(host, slotted);
        slotted.addEventListener('ping', listenerFor('ping'));
      }
      return bubbleFrom(leaf, subject, 6, { bubbles: true, composed: true });
    },
  },
  mixed: {
    title: '20 event classes, 20 target classes, 20 types',
    prepare({ Event, EventTarget }) {
      const types = range(20).map((index) => `type${index}`);
      const events = types.map(
        (field) =>
          class extends Event {
            constructor(type) {
              super(type);
              this[field] = true;
            }
          },
      );
      const targets = types.map((field) => {
        const target = new (class extends EventTarget {})();
        target[field] = true;
        types.forEach((type) => target.addEventListener(type, listenerFor(type)));
        return target;
      });
      let turn = 0;
      const run = () => {
        turn = (turn + 1) % 8000;
        targets[turn % 20].dispatchEvent(
          new events[(turn + ((turn / 20) | 0)) % 20](types[(turn + ((turn / 400) | 0)) % 20]),
        );
      };
      return { calls: 1, run };
    },
  },
  foreign: {
    title: "create + dispatch the host's CustomEvent, 1 listener",
    prepare(subject) {
      const target = targetWith(subject, 1);
      return { calls: 1, run: () => target.dispatchEvent(new CustomEvent('ping', { detail: 1 })) };
    },
  },
  defined: {
    title: 'create + dispatch an event of a default `defineEvent` class',
    prepare(subject) {
      const target = targetWith(subject, 1);
      const Ping = subject.defineEvent('ping');
      return { calls: 1, run: () => target.dispatchEvent(new Ping(1)) };
    },
  },
  target: {
    title: 'make a target, and drop it',
    prepare: (subject) => makeTargets(subject, 1),
  },
  kept: {
    title: 'make a target, and keep the latest 300,000',
    prepare: (subject) => makeTargets(subject, 300000),
  },
  handler: {
    title: 'create + dispatch to an `on<type>` handler',
    prepare({ EventTarget, defineEventAttribute, createEvent }) {
      class Pinged extends EventTarget {}
      defineEventAttribute(Pinged.prototype, 'ping');
      const target = new Pinged();
      target.onping = listenerFor('ping');
      return { calls: 1, run: () => target.dispatchEvent(createEvent('ping')) };
    },
  },
  move: {
    title: 'a pointer moves within one target, ten deep',
    prepare(subject) {
      const { leaves, move } = denseScene(subject);
      move(leaves[0]);
      return { calls: 1, run: () => move(leaves[0]) };
    },
  },
  sparse: {
    title: 'a pointer moves between two branches, ten deep, whose leaves listen',
    prepare: (subject) => crossBetween(sparseScene(subject), 1 + 1 + 1),
  },
  crossing: {
    title: 'a pointer moves between two branches, ten deep, where every target listens',
    prepare: (subject) => crossBetween(denseScene(subject), 3 + 10 + 10),
  },
  plain: {
    title: 'a plain object, through compat',
    prepare(subject) {
      const target = targetWith(subject, 1);
      return { calls: 1, run: () => target.dispatchEvent({ type: 'ping', detail: 1 }) };
    },
  },
};
