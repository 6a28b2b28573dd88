import { getEventListeners, on, once, setMaxListeners } from 'node:events';
import { effect, reactive, readonly } from '@vue/reactivity';
import { expect } from 'chai';
import { CustomEvent, Event, EventTarget, getParent, mixinEventTarget, setParent } from 'event-target-tree';
import { scriptOutput } from '../support/process.mjs';
import { Node, watch } from '../support/trees.mjs';

describe('among other tools', () => {
  const wrappers = { frozen: Object.freeze, 'behind a Proxy': (value) => new Proxy(value, {}), reactive, readonly };
  for (const [name, wrap] of Object.entries(wrappers)) {
    it(`targets and events work ${name}`, () => {
      const [parent, child] = [mixinEventTarget({ name: 'parent' }), new Node('child')].map((node) => wrap(node));
      setParent(child, parent);
      const event = wrap(new CustomEvent('x', { bubbles: true, cancelable: true, detail: 1 }));
      const log = watch([parent, child], 'x', (got) => got === event && got.target === child && got.detail);
      parent.addEventListener('x', (got) => got.preventDefault());
      expect(child.dispatchEvent(event)).to.equal(false);
      expect(log).to.deep.equal(['parent capturing 1', 'child at-target 1', 'child at-target 1', 'parent bubbling 1']);
      expect(getParent(child)).to.equal(parent);
    });
  }

  it('a reactive target shares its listeners with the raw one, and Vue tracks only its fields', () => {
    const raw = mixinEventTarget({ count: 0 });
    const proxy = reactive(raw);
    expect(proxy).to.not.equal(raw);
    const seen = [];
    effect(() => seen.push(proxy.count) && proxy.dispatchEvent(new Event('rendered')));
    const listener = { handleEvent: (event) => event.currentTarget.count++ };
    proxy.addEventListener('x', listener);
    raw.addEventListener('x', listener);
    proxy.dispatchEvent(new Event('x'));
    raw.removeEventListener('x', listener);
    proxy.dispatchEvent(new Event('x'));
    expect(seen).to.deep.equal([0, 1]);
  });

  it("Node's events.once and events.on accept our targets", async () => {
    const target = new EventTarget();
    const [promise, iterator] = [once(target, 'x'), on(target, 'x')];
    const event = new Event('x');
    target.dispatchEvent(event);
    expect([...(await promise), ...(await iterator.next()).value]).to.have.ordered.members([event, event]);
    await iterator.return();
  });

  it("Node's events.getEventListeners and setMaxListeners refuse our targets", () => {
    for (const misuse of [
      () => getEventListeners(new EventTarget(), 'x'),
      () => setMaxListeners(1, new EventTarget()),
    ]) {
      expect(misuse).to.throw(TypeError).with.property('code', 'ERR_INVALID_ARG_TYPE');
    }
  });

  const regimes = {
    'with frozen intrinsics': ['', ['--frozen-intrinsics']],
    'after SES lockdown': ["require('ses'); lockdown();", []],
    'where eval is forbidden': ['', ['--disallow-code-generation-from-strings']],
  };
  for (const [name, [prelude, flags]] of Object.entries(regimes)) {
    for (const suffix of ['', '/es5']) {
      it(`event-target-tree${suffix} works ${name}`, () => {
        expect(
          scriptOutput(
            `${prelude}
          delete globalThis.DOMException;
          const library = require('event-target-tree${suffix}');
          const Shim = require('event-target-tree/compat${suffix}');
          require('event-target-tree/polyfill${suffix}');
          for (const entry of ['helpers', 'web', 'input', 'all/es5']) require('event-target-tree/' + entry);
          if (new (require('event-target-tree/web').DOMException)('', 'AbortError').code !== 20) throw 'wrong code';
          const [parent, child] = [new (Shim('x'))(), new library.EventTarget()];
          library.setParent(child, parent);
          const log = [];
          parent.onx = (event) => log.push(event.detail);
          child.dispatchEvent(new library.CustomEvent('x', { bubbles: true, detail: 'ours' }));
          child.dispatchEvent(new CustomEvent('x', { bubbles: true, detail: 'host' }));
          parent.dispatchEvent({ type: 'x', detail: 'plain' });
          try { library.setParent(parent, child); } catch (error) { log.push(error.name, error.code); }
          console.log(log.join());
        `,
            flags,
          ),
        ).to.equal('ours,host,plain,HierarchyRequestError,3');
      });
    }
  }

  it('no entry but the polyfills touches a global', () => {
    expect(
      scriptOutput(`
      const snapshot = () => [globalThis, Event.prototype, EventTarget.prototype].map((object) => Reflect.ownKeys(object).map(String).sort()).join();
      const before = snapshot();
      for (const entry of ['', '/helpers', '/compat', '/web', '/input', '/es5', '/compat/es5', '/all/es5']) require('event-target-tree' + entry);
      console.log(snapshot() === before);
    `),
    ).to.equal('true');
  });
});
