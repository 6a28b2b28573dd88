// The public functions that a program may call in a loop, each beside its nearest peer, on a small and a large input.
// They are as the workloads of workloads.mjs, but run only in Node, and their operation may return a promise.
import { chain, counter, listenerFor, range, targetWith } from './counting.mjs';

const listeners = (count, type = 'ping') => range(count).map(() => listenerFor(type));
const types = (count) => range(count).map((index) => `type${index}`);
const bubbling = { bubbles: true };

/** `add` returns a function that removes its listener. Afterwards, two dispatches show that both work. */
function addAndRemove(subject, target, type, others, add) {
  const ping = () => target.dispatchEvent(subject.createEvent(type));
  function finish() {
    const remove = add();
    ping();
    remove();
    ping();
  }
  return { calls: 0, run: () => add()(), finalCalls: 2 * others + 1, finish };
}

function dispatchTo(target, count, createEvent) {
  for (const listener of listeners(count)) target.addEventListener('ping', listener);
  return { calls: count, run: () => target.dispatchEvent(createEvent('ping')) };
}

function awaitOnce(subject, count, createOptions) {
  const [target, { once }, hear] = [subject.createTarget(), subject.helpers(), listenerFor('ping')];
  const waits = range(count);
  async function run() {
    const promises = waits.map(() => once(target, 'ping', createOptions()));
    target.dispatchEvent(subject.createEvent('ping'));
    for (const promise of promises) hear(subject.unpack(await promise));
  }
  return { calls: count, run };
}

function routed(subject, depth, type, method) {
  const scene = subject.createScene();
  const leaf = range(depth - 1).reduce((parent) => scene.createChild(parent), scene.root);
  scene.root.addEventListener(type, listenerFor(type));
  scene.focus?.(leaf);
  return { calls: 1, run: () => scene[method](leaf) };
}

/** In a title, N stands for the size. */
const operations = {
  onceOption: {
    title: 'add with `once`, and dispatch; listeners: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, count) {
      const [target, all] = [subject.createTarget(), listeners(count)];
      function run() {
        for (const listener of all) target.addEventListener('ping', listener, { once: true });
        target.dispatchEvent(subject.createEvent('ping'));
      }
      return { calls: count, run };
    },
  },
  signalOption: {
    title: "add to a new target with one of the host's signals, dispatch and abort; types: N",
    sizes: [5, 100],
    peers: ['shim'],
    prepare(subject, count) {
      const all = types(count).map((type) => [type, listenerFor(type)]);
      function run() {
        const [target, controller] = [subject.createTarget(), new AbortController()];
        const options = { signal: controller.signal };
        for (const [type, listener] of all) target.addEventListener(type, listener, options);
        target.dispatchEvent(subject.createEvent('type0'));
        controller.abort('done');
        target.dispatchEvent(subject.createEvent('type0'));
      }
      return { calls: 1, run };
    },
  },
  secondType: {
    title: 'add + remove on a type that has no other listener; other types: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, count) {
      const [target, listener] = [subject.createTarget(), listenerFor('ping')];
      for (const type of types(count)) target.addEventListener(type, listener);
      const remove = () => target.removeEventListener('ping', listener);
      return addAndRemove(subject, target, 'ping', 0, () => (target.addEventListener('ping', listener), remove));
    },
  },
  on: {
    title: '`on` and its `off()`, against add + remove; other listeners: N',
    sizes: [3, 10000],
    peers: ['node'],
    prepare(subject, count) {
      const [target, listener, { on }] = [targetWith(subject, count), listenerFor('ping'), subject.helpers()];
      return addAndRemove(subject, target, 'ping', count, () => on(target, 'ping', listener));
    },
  },
  once: {
    title: '`await once`; waits at a time: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare: (subject, count) => awaitOnce(subject, count, () => undefined),
  },
  onceSignal: {
    title: "`await once` with a new signal of the host's; waits at a time: N",
    sizes: [1, 100],
    peers: ['node'],
    prepare: (subject, count) => awaitOnce(subject, count, () => ({ signal: new AbortController().signal })),
  },
  iterate: {
    title: 'dispatch, and read from `iterate`; backlog: N',
    sizes: [1, 1000],
    peers: ['node'],
    prepare(subject, count) {
      const [target, hear] = [subject.createTarget(), listenerFor('ping')];
      const events = subject.helpers().iterate(target, 'ping');
      async function run() {
        for (let sent = 0; sent < count; sent++) target.dispatchEvent(subject.createEvent('ping'));
        for (let read = 0; read < count; read++) hear(subject.unpack((await events.next()).value));
      }
      return { calls: count, run };
    },
  },
  dispatchAndWait: {
    title: '`dispatchAndWait`; async listeners: N',
    sizes: [1, 100],
    peers: ['eventemitter2'],
    prepare(subject, count) {
      const [target, { dispatchAndWait }] = [subject.createTarget(), subject.helpers()];
      for (const listener of listeners(count)) target.addEventListener('ping', async (event) => listener(event));
      return { calls: count, run: () => dispatchAndWait(target, subject.createEvent('ping')) };
    },
  },
  onAny: {
    title: 'dispatch to `onAny`; types: N',
    sizes: [1, 100],
    peers: ['eventemitter2'],
    prepare(subject, count) {
      const [target, all] = [subject.createTarget(), types(count)];
      let turn = 0;
      subject.helpers().onAny(target, (event) => void (event.type === all[turn] && counter.calls++));
      return { calls: 1, run: () => target.dispatchEvent(subject.createEvent(all[(turn = (turn + 1) % count)])) };
    },
  },
  listing: {
    title: '`getEventListeners`; listeners: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, count) {
      const [target, { getEventListeners }] = [targetWith(subject, count), subject.helpers()];
      return { calls: count, run: () => (counter.calls += getEventListeners(target, 'ping').length) };
    },
  },
  delegate: {
    title: 'dispatch to `delegate`; depth: N',
    sizes: [2, 32],
    peers: ['jsdom'],
    prepare(subject, depth) {
      const nodes = chain(subject, depth);
      subject.helpers().delegate(nodes[0], 'ping', (node) => node === nodes[1], listenerFor('ping'));
      return { calls: 1, run: () => nodes[depth - 1].dispatchEvent(subject.createEvent('ping', bubbling)) };
    },
  },
  composedPath: {
    title: 'dispatch, and read `composedPath()`; depth: N',
    sizes: [2, 32],
    peers: ['jsdom'],
    prepare(subject, depth) {
      const nodes = chain(subject, depth);
      nodes[0].addEventListener('ping', (event) => void (counter.calls += event.composedPath().length));
      return { calls: depth, run: () => nodes[depth - 1].dispatchEvent(subject.createEvent('ping', bubbling)) };
    },
  },
  handlers: {
    title: 'assign an `onclick` handler at the root, and dispatch; depth: N',
    sizes: [2, 32],
    peers: ['jsdom'],
    prepare(subject, depth) {
      const [nodes, handlers] = [chain(subject.withAttribute('click'), depth), listeners(2, 'click')];
      let turn = 0;
      function run() {
        nodes[0].onclick = handlers[(turn = 1 - turn)];
        nodes[depth - 1].dispatchEvent(subject.createEvent('click', bubbling));
      }
      return { calls: 1, run };
    },
  },
  moving: {
    title: 'move a subtree to another parent, and dispatch; depth of that parent: N',
    sizes: [2, 32],
    peers: ['jsdom'],
    prepare(subject, depth) {
      const parents = range(2).map(() => chain(subject, depth)[depth - 1]);
      const [top] = chain(subject, 10);
      for (const parent of parents) parent.addEventListener('ping', listenerFor('ping'));
      let turn = 0;
      function run() {
        subject.move(top, parents[(turn = 1 - turn)]);
        top.dispatchEvent(subject.createEvent('ping', bubbling));
      }
      return { calls: 1, run };
    },
  },
  subclass: {
    title: 'create + dispatch a subclass of `Event`; listeners: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, count) {
      class Ping extends subject.Event {
        payload = 1;
      }
      return dispatchTo(subject.createTarget(), count, (type) => new Ping(type));
    },
  },
  mixin: {
    title: "create + dispatch the host's `Event` on a mixed-in subclass of its target; listeners: N",
    sizes: [1, 100],
    peers: ['node'],
    prepare: ({ mixin }, count) =>
      dispatchTo(new (mixin(class extends EventTarget {}))(), count, (type) => new Event(type)),
  },
  proxy: {
    title: 'create + dispatch on a proxy of a target; listeners: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare: (subject, count) => dispatchTo(new Proxy(subject.createTarget(), {}), count, subject.createEvent),
  },
  aborted: {
    title: 'read `controller.signal.aborted`; controllers: N',
    sizes: [1, 1000],
    peers: ['node'],
    prepare(subject, count) {
      const controllers = range(count).map(() => new (subject.web().AbortController)());
      function run() {
        for (const controller of controllers) if (!controller.signal.aborted) counter.calls++;
      }
      return { calls: count, run };
    },
  },
  abort: {
    title: 'make a controller, listen and abort; listeners: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, count) {
      const [{ AbortController }, all] = [subject.web(), listeners(count, 'abort')];
      function run() {
        const controller = new AbortController();
        for (const listener of all) controller.signal.addEventListener('abort', listener);
        controller.abort('done');
      }
      return { calls: count, run };
    },
  },
  any: {
    title: '`AbortSignal.any` of new signals, listen and abort; sources: N',
    sizes: [2, 100],
    peers: ['node'],
    prepare(subject, count) {
      const [{ AbortController, AbortSignal }, listener, all] = [subject.web(), listenerFor('abort'), range(count)];
      function run() {
        const controllers = all.map(() => new AbortController());
        AbortSignal.any(controllers.map(({ signal }) => signal)).addEventListener('abort', listener);
        controllers[0].abort('done');
      }
      return { calls: 1, run };
    },
  },
  exception: {
    title: 'make the `DOMException` that hosts without one get; calls on the stack: N',
    sizes: [1, 100],
    peers: ['node'],
    prepare(subject, depth) {
      const DOMException = subject.ownException();
      const descend = (left) => (left > 1 ? descend(left - 1) : new DOMException('Gone', 'AbortError'));
      return { calls: 20, run: () => (counter.calls += descend(depth).code) };
    },
  },
  wheel: {
    title: 'a turn of the wheel; depth: N',
    sizes: [2, 32],
    peers: ['pixi'],
    prepare: (subject, depth) => routed(subject, depth, 'wheel', 'wheel'),
  },
  key: {
    title: 'a key goes down; depth: N',
    sizes: [2, 32],
    peers: ['jsdom'],
    prepare: (subject, depth) => routed(subject, depth, 'keydown', 'keyDown'),
  },
};

/** By names such as "on3" and "on10000". */
export const everyday = Object.fromEntries(
  Object.entries(operations).flatMap(([family, { title, sizes, peers, prepare }]) =>
    sizes.map((size) => [
      family + size,
      {
        title: title.replace(/N$/, size.toLocaleString('en-US')),
        family,
        peers,
        prepare: (subject) => prepare(subject, size),
      },
    ]),
  ),
);
