// The recipe of "Ours or the global?" in docs/interop.md: a subclass of the host's EventTarget, given to the mixin.
/* global EventTargetTree */
import { expect } from 'chai';
import { modernScript } from '../../support/builds.mjs';
import { bun, chromium, deno, node, resultOn, workerd } from './runners.mjs';

const setUp = `${modernScript('', '/helpers')}
  global.Thing = class extends EventTargetTree.mixinEventTarget(class extends EventTarget {}) {
    added = [];

    addEventListener(type, listener, options) {
      this.added.push(type);
      super.addEventListener(type, listener, options);
    }
  };`;

async function useTree() {
  const { defineEventAttribute, onListenerError, setParent } = EventTargetTree;
  const [parent, child, log] = [new globalThis.Thing(), new globalThis.Thing(), []];
  setParent(child, parent);
  defineEventAttribute(globalThis.Thing.prototype, 'x');
  const note = (name) => (event) => log.push(`${name} ${event.eventPhase} ${event.target === child}`);
  parent.addEventListener('x', note('capture'), true);
  parent.addEventListener('x', note('once'), { once: true });
  child.addEventListener('x', { handleEvent: note('object') });
  parent.onx = (event) => !(event instanceof CustomEvent && event.currentTarget instanceof EventTarget);
  const fire = () => child.dispatchEvent(new CustomEvent('x', { bubbles: true, cancelable: true }));
  log.push(fire(), fire());

  parent[onListenerError] = (error) => log.push(`boundary ${error}`);
  child.addEventListener('y', () => {
    throw 'oops';
  });
  child.dispatchEvent(new Event('y'));
  return [...log, child.added.join()];
}

async function useHelpers() {
  const { setParent, defineEvent, delegate, dispatchAndWait, emit, getEventListeners } = EventTargetTree;
  const { iterate, observeListeners, on, onAny, once, removeAllListeners, trace } = EventTargetTree;
  const [parent, child, log] = [new globalThis.Thing(), new globalThis.Thing(), []];
  setParent(child, parent);
  const Saved = defineEvent('saved', { bubbles: true });
  observeListeners(parent, 'saved', { first: () => log.push('first'), last: () => log.push('last') });
  const controller = new AbortController();
  on(parent, 'saved', (event) => log.push(`on ${event instanceof CustomEvent}`), { signal: controller.signal });
  delegate(
    parent,
    'saved',
    (target) => target === child,
    () => log.push('delegate'),
    { once: true },
  );
  const [next, all] = [once(parent, 'saved'), iterate(parent, 'saved')];
  const stop = onAny(parent, ({ detail }) => log.push(`any ${detail}`));
  child.dispatchEvent(new Saved(1));
  emit(child, 'saved', 2, { bubbles: true });
  log.push((await next).detail, (await all.next()).value.detail, (await all.next()).value.detail);
  stop();
  controller.abort();
  log.push(`${getEventListeners(parent).length} left`);
  removeAllListeners(parent);

  parent.addEventListener('close', async () => log.push(await 'flushed'));
  log.push(await dispatchAndWait(child, new Event('close', { bubbles: true })));
  return [...log, trace(child, new Event('close')).skipped[0].reason];
}

async function useNodeEvents() {
  const events = globalThis.nodeEvents ?? process.getBuiltinModule('node:events');
  const [parent, child] = [new globalThis.Thing(), new globalThis.Thing()];
  EventTargetTree.setParent(child, parent);
  const [next, all] = [events.once(parent, 'x'), events.on(parent, 'x')];
  for (const detail of [1, 2]) child.dispatchEvent(new CustomEvent('x', { detail, bubbles: true }));
  const heard = [await next, (await all.next()).value, (await all.next()).value];
  await all.return();
  return [...heard.map(([event]) => event.detail), EventTargetTree.getEventListeners(parent, 'x').length];
}

async function useWhen() {
  const results = [];
  for (const Class of [globalThis.Thing, globalThis.EventTargetShim]) {
    const [parent, child] = [new Class(), new Class()];
    EventTargetTree.setParent(child, parent);
    const details = parent
      .when('x', { capture: true })
      .map(({ detail }) => detail)
      .take(2)
      .toArray();
    for (const detail of [1, 2, 3]) child.dispatchEvent(new CustomEvent('x', { detail }));
    results.push([await details, EventTargetTree.getEventListeners(parent).length]);
  }
  return results;
}

/** Gives the names of those that were not refused. */
async function offerHostTargets() {
  const values = {
    EventTarget,
    AbortSignal,
    target: new EventTarget(),
    signal: new AbortController().signal,
    subclass: class extends AbortSignal {},
    ...(globalThis.MessagePort && { MessagePort }),
    ...(globalThis.document && { node: document.body, element: class extends HTMLElement {} }),
    ...(globalThis.addEventListener && { global: globalThis }),
  };
  return Object.keys(values).filter((name) => {
    try {
      return EventTargetTree.mixinEventTarget(values[name]);
    } catch (error) {
      return !/host's/.test(error.message);
    }
  });
}

const workerdWithNode = (load, start) =>
  workerd({ flags: ['nodejs_compat'] })(
    `import events from 'node:events'; global.nodeEvents = events;\n${load}`,
    start,
  );

const hosts = {
  'Node 20': node(20),
  'Node 24': node(24),
  Deno: deno,
  Bun: bun,
  workerd: workerdWithNode,
  Chromium: chromium,
};

for (const [name, runner] of Object.entries(hosts)) {
  describe(`on ${name}, a mixed-in subclass of the global EventTarget`, () => {
    it('has a tree, handlers and boundaries, and keeps instanceof and super', async () => {
      expect(await resultOn(runner, setUp, useTree)).to.deep.equal([
        ...['capture 1 true', 'object 2 true', 'once 3 true', 'capture 1 true', 'object 2 true', false, false],
        ...['boundary oops', 'x,y'],
      ]);
    });

    it('takes the helpers', async () => {
      expect(await resultOn(runner, setUp, useHelpers)).to.deep.equal([
        ...['first', 'any 1', 'on true', 'delegate', 'any 2', 'on true'],
        ...[1, 1, 2, '1 left', 'last', 'flushed', true, 'does not bubble'],
      ]);
    });

    it("is the only one of the host's targets that the mixin takes", async () => {
      expect(await resultOn(runner, setUp, offerHostTargets)).to.deep.equal([]);
    });

    if (runner === chromium) {
      it("has a when() that hears our tree, as compat's targets do", async () => {
        const load = `${setUp}\n${modernScript('/compat')}`;
        expect(await resultOn(runner, load, useWhen)).to.deep.equal([
          [[1, 2], 0],
          [[1, 2], 0],
        ]);
      });
      return;
    }
    it("takes Node's events.once and events.on", async () => {
      // workerd's `events.on` removes another function than it added, so it leaves a listener on any EventTarget.
      const listenersLeft = runner === workerdWithNode ? 1 : 0;
      expect(await resultOn(runner, setUp, useNodeEvents)).to.deep.equal([1, 1, 2, listenersLeft]);
    });
  });
}
