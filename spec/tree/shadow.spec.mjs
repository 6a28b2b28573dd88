import { expect } from 'chai';
import {
  Event,
  assignSlot,
  attachShadow,
  getParent,
  getRelatedTarget,
  getTheParent,
  setParent,
  setRelatedTarget,
} from 'event-target-tree';
import { trace } from 'event-target-tree/helpers';
import { takeErrors } from '../support/hooks.mjs';
import { Node, chain, expectDomException, names, watch } from '../support/trees.mjs';

const shadowOf = (host, name, mode = 'closed') => attachShadow(host, new Node(name), { mode });

function create(init, related = null) {
  const event = new Event('x', init);
  setRelatedTarget(event, related);
  return event;
}

function pathFrom(target, listenAt = target) {
  let path;
  listenAt.addEventListener(
    'x',
    (event) => {
      path = names(event.composedPath());
    },
    { once: true },
  );
  target.dispatchEvent(new Event('x', { bubbles: true, composed: true }));
  return path;
}

describe('shadow trees', () => {
  // page
  // └─ host ═ root (closed)
  //    │      ├─ inner
  //    │      └─ slot
  //    └─ child, assigned to slot
  let page, host, child, root, inner, slot, all;
  beforeEach(() => {
    [page, host, child] = chain('page', 'host', 'child');
    root = shadowOf(host, 'root');
    inner = new Node('inner', root);
    slot = new Node('slot', root);
    assignSlot(child, slot);
    all = [page, host, child, root, inner, slot];
  });

  it('keep an event that is not composed inside, and clear its targets afterwards', () => {
    const log = watch(all);
    const event = create({ bubbles: true }, page);
    inner.dispatchEvent(event);
    expect(log).to.deep.equal(['root capturing', 'inner at-target', 'inner at-target', 'root bubbling']);
    expect([event.target, getRelatedTarget(event)]).to.deep.equal([null, null]);
  });

  it('put the host AT_TARGET, even for an event that does not bubble', () => {
    const log = watch(all, 'x', (event) => `${event.target.name} (${names(event.composedPath())})`);
    const event = new Event('x', { composed: true });
    inner.dispatchEvent(event);
    expect(log).to.deep.equal([
      'page capturing host (host page)',
      'host at-target host (host page)',
      'root capturing inner (inner root host page)',
      'inner at-target inner (inner root host page)',
      'inner at-target inner (inner root host page)',
      'host at-target host (host page)',
    ]);
    expect(event.target).to.equal(host);
  });

  it('route an assigned child through its slot, unseen from outside', () => {
    expect(pathFrom(child, slot)).to.equal('child slot root host page');
    expect(pathFrom(child)).to.equal('child host page');
    expect([getParent(child), getParent(root)]).to.have.ordered.members([host, null]);
  });

  it('show an open tree to a tree beside it, as the standard does and Chromium does not', () => {
    const nestedSlot = new Node('nestedSlot', shadowOf(inner, 'open', 'open'));
    const widget = new Node('widget', inner);
    assignSlot(widget, nestedSlot);
    expect(pathFrom(shadowOf(widget, 'beside'))).to.equal('beside widget nestedSlot open inner root host page');
  });

  it('ignore an assignment while re-parenting has made it invalid', () => {
    const heard = [];
    slot.addEventListener('x', () => heard.push(true));
    const isRouted = () => (child.dispatchEvent(new Event('x', { bubbles: true })), heard.splice(0).length > 0);
    const steps = [
      [child, page],
      [child, null],
      [child, host],
      [slot, page],
      [slot, shadowOf(page, 'other')],
      [slot, inner],
    ];
    expect(steps.map((step) => (setParent(...step), isRouted()))).to.deep.equal([
      false,
      false,
      true,
      false,
      false,
      true,
    ]);
    assignSlot(child, null);
    assignSlot(new Node('never assigned'), null);
    expect(isRouted()).to.equal(false);
  });

  it('retarget the related target for each listener, and keep the outermost', () => {
    const log = watch([child, slot, page], 'x', (event) => getRelatedTarget(event).name);
    page.addEventListener('x', (event) => event.stopPropagation());
    const event = create({ bubbles: true }, inner);
    child.dispatchEvent(event);
    expect(log).to.deep.equal([
      'page capturing host',
      'slot capturing inner',
      'child at-target host',
      'child at-target host',
      'slot bubbling inner',
      'page bubbling host',
    ]);
    expect(getRelatedTarget(event)).to.equal(host);
  });

  it('keep inside an event whose related target is inside too', () => {
    const log = watch([root, host]);
    inner.dispatchEvent(create({ bubbles: true, composed: true }, slot));
    expect(log).to.deep.equal(['root capturing', 'root bubbling']);
  });

  it('drop an event that moves from inside a host to the host, yet finish it as the standard says', () => {
    host.addEventListener('x', expect.fail);
    const event = create({ cancelable: true }, inner);
    event.preventDefault();
    event.stopPropagation();
    expect(host.dispatchEvent(event)).to.equal(false);
    expect([event.cancelBubble, event.target, getRelatedTarget(event)]).to.have.ordered.members([false, null, inner]);
    expect(String(trace(host, event))).to.include('no path: its related target is inside its target');
  });

  it('refuse bad links, and change nothing', () => {
    const spare = new Node('spare');
    const hierarchy = (action, message) => expectDomException(action, 'HierarchyRequestError', message);
    expectDomException(
      () => attachShadow(host, spare, { mode: 'open' }),
      'NotSupportedError',
      /already has a shadow root/,
    );
    hierarchy(() => attachShadow(spare, child, { mode: 'open' }), /has a parent/);
    hierarchy(() => attachShadow(spare, root, { mode: 'open' }), /another host/);
    hierarchy(() => attachShadow(spare, spare, { mode: 'open' }), /own ancestor/);
    hierarchy(() => attachShadow(inner, page, { mode: 'open' }), /own ancestor/);
    hierarchy(() => setParent(page, inner), /own ancestor/);
    hierarchy(() => setParent(root, spare), /is a shadow root/);
    hierarchy(() => assignSlot(child, page), /not in the shadow tree/);
    hierarchy(() => assignSlot(child, new Node('nested', shadowOf(inner, 'deeper'))), /not in the shadow tree/);
    for (const orphan of [page, host, root]) {
      hierarchy(() => assignSlot(orphan, slot), /not the child of a shadow host/);
    }
    expect(() => attachShadow(page, spare, { mode: 'ajar' })).to.throw(
      TypeError,
      '"init.mode" must be "open" or "closed"',
    );
    expect(() => attachShadow(page, spare)).to.throw(TypeError, '"init"');
    expect(() => attachShadow({}, spare, { mode: 'open' })).to.throw(TypeError, '"host"');
    expect(() => attachShadow(page, {}, { mode: 'open' })).to.throw(TypeError, '"root"');
    expect(() => assignSlot({}, slot)).to.throw(TypeError, '"child"');
    expect(() => assignSlot(child)).to.throw(TypeError, '"slot"');
    expect(pathFrom(child, slot)).to.equal('child slot root host page');
    expect(attachShadow(page, spare, { mode: 'open' })).to.equal(spare);
  });

  it('refuse bad links that go through hooks', () => {
    const hooked = (name, parent) =>
      Object.assign(new Node(name), { [getTheParent]: (event) => event.composed && parent });
    const lone = new Node('lone');
    const under = hooked('under', lone);
    expectDomException(() => attachShadow(page, under, { mode: 'open' }), 'HierarchyRequestError', /has a parent/);
    expectDomException(() => attachShadow(under, lone, { mode: 'open' }), 'HierarchyRequestError', /own ancestor/);
    expectDomException(
      () => attachShadow(new Node('stored', under), lone, { mode: 'open' }),
      'HierarchyRequestError',
      /own ancestor/,
    );
    page[getTheParent] = () => inner;
    expectDomException(() => pathFrom(inner), 'HierarchyRequestError', /loop/);
  });

  it('end a dispatch whose cycle goes through both a hook and a host, from the target or the related target', () => {
    const elsewhere = new Node('elsewhere');
    let calls = 0;
    page[getTheParent] = () => (calls++, inner);
    for (const [target, event] of [
      [inner, create({ composed: true })],
      [elsewhere, create({}, inner)],
    ]) {
      expectDomException(() => target.dispatchEvent(event), 'HierarchyRequestError', /loop/);
      expect(event.target).to.equal(null);
    }
    expectDomException(() => attachShadow(child, elsewhere, { mode: 'open' }), 'HierarchyRequestError', /loop/);
    expect(calls).to.be.below(10);
  });

  it('show no target to the hooks above a related target, in its own tree or outside', () => {
    const seen = [];
    inner[getTheParent] = (event) => (seen.push(event.target), root);
    page[getTheParent] = (event) => void seen.push(event.target);
    new Node('elsewhere').dispatchEvent(create({}, inner));
    expect(seen).to.deep.equal([null, null]);
  });

  it('do not ask a shadow root for its parent, nor the trees that an event cannot reach', () => {
    const asked = [];
    for (const node of [root, page]) node[getTheParent] = () => void asked.push(node.name);
    inner.dispatchEvent(create({}));
    inner.dispatchEvent(create({}, new Node('elsewhere')));
    expect(asked).to.deep.equal([]);
    inner.dispatchEvent(create({ composed: true }));
    expect(asked).to.deep.equal(['page']);
  });

  it('check a link with a bubbling, composed event that has no type', () => {
    const probes = [];
    page[getTheParent] = ({ type, bubbles, composed }) => void probes.push({ type, bubbles, composed });
    shadowOf(child, 'another');
    expect(probes).to.deep.equal([{ type: '', bubbles: true, composed: true }]);
  });

  it('hide a related target that has moved into a shadow tree since the last dispatch of the event', () => {
    const moved = new Node('moved');
    const event = create({ composed: true }, moved);
    inner.dispatchEvent(event);
    setParent(moved, root);
    const log = watch([page], 'x', (got) => getRelatedTarget(got).name);
    page.dispatchEvent(event);
    expect(log).to.deep.equal(['page at-target host', 'page at-target host']);
  });

  it('refuse a bad related target', () => {
    const event = create({}, page);
    expect(() => setRelatedTarget(event, {})).to.throw(TypeError, '"target"');
    expect(() => setRelatedTarget({}, page)).to.throw(TypeError, '"event"');
    expect(() => getRelatedTarget({})).to.throw(TypeError, '"event" must be an Event');
    page.addEventListener('x', () => setRelatedTarget(event, null));
    page.dispatchEvent(event);
    expect(takeErrors().map(({ name }) => name)).to.deep.equal(['InvalidStateError']);
    expect([getRelatedTarget(event), getRelatedTarget(new globalThis.Event('x'))]).to.have.ordered.members([
      page,
      null,
    ]);
  });
});

describe('a path through 1,000 nested trees with slots and a related target', () => {
  it('asks each target for its parent a fixed number of times', () => {
    let asked = 0;
    class Counted extends Node {
      [getTheParent]() {
        asked++;
        return getParent(this);
      }
    }
    let host = new Counted('host');
    const leaf = new Counted('leaf', host);
    let assigned = leaf;
    for (let level = 0; level < 1000; level++) {
      host = new Counted('host', shadowOf(host, 'root', 'open'));
      const slot = new Counted('slot', host);
      assignSlot(assigned, slot);
      assigned = slot;
    }
    let length;
    leaf.addEventListener('x', (event) => ({ length } = event.composedPath()));
    asked = 0;
    leaf.dispatchEvent(create({ composed: true }, host));
    expect(length).to.equal(3002);
    expect(asked).to.be.below(length * 2);
  });
});

describe('attachShadow', () => {
  /** The last of 150 targets that hang from `top` by hooks. */
  function hookedChainBelow(top, onAsk = () => {}) {
    let last = top;
    for (let count = 0; count < 150; count++) {
      const parent = last;
      last = Object.assign(new Node('hooked'), { [getTheParent]: () => (onAsk(), parent) });
    }
    return last;
  }

  it('finds a long cycle through hooks if the root has a stored child', () => {
    const [root, child] = chain('root', 'child');
    const host = hookedChainBelow(child);
    expectDomException(() => attachShadow(host, root, { mode: 'open' }), 'HierarchyRequestError', /own ancestor/);
  });

  it('looks only 100 steps up for a root that has none, and leaves a longer cycle to the dispatch', () => {
    let asked = 0;
    const root = new Node('root');
    const host = hookedChainBelow(root, () => asked++);
    attachShadow(host, root, { mode: 'open' });
    expect(asked).to.equal(100);
    expectDomException(() => pathFrom(host), 'HierarchyRequestError', /loop/);
  });

  it('shows a mode that it does not know', () => {
    expect(() => attachShadow(new Node('host'), new Node('root'), { mode: 'opened' })).to.throw(
      TypeError,
      '(got "opened")',
    );
  });
});
