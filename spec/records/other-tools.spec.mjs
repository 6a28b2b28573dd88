import { getEventListeners, on, once, setMaxListeners } from 'node:events';
import { effect, reactive, readonly } from '@vue/reactivity';
import { expect } from 'chai';
import { CustomEvent, Event, EventTarget, getParent, mixinEventTarget, setParent } from 'event-target-tree';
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

  it("Vue proxies a mixed-in object, and leaves an instance of our class alone, as it does the host's", () => {
    const targets = [new (mixinEventTarget(class {}))(), new Node('ours'), new globalThis.EventTarget()];
    expect(targets.map((target) => reactive(target) === target)).to.deep.equal([false, true, true]);
  });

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
});
