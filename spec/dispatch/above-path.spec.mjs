// The error boundaries above the shadow root at which an event's path ends.
import { expect } from 'chai';
import sinon from 'sinon';
import {
  Event,
  assignSlot,
  attachShadow,
  defaultAction,
  getParent,
  getTheParent,
  onListenerError,
  setParent,
} from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { takeErrors } from '../support/hooks.mjs';
import { Node, names, thrower } from '../support/trees.mjs';

describe('above the end of its path, an error', () => {
  // page
  // └─ app ══ appRoot
  //           └─ panel ══ panelRoot
  //              │        └─ frame
  //              └─ host ╌╌╌> └─ slot
  //                 ══ root
  //                    └─ inner
  const order = 'inner root host slot frame panelRoot panel appRoot app page'.split(' ');
  let nodes, met;
  beforeEach(() => {
    nodes = Object.fromEntries(order.map((name) => [name, new Node(name)]));
    for (const link of ['app page', 'panel appRoot', 'host panel', 'frame panelRoot', 'slot frame', 'inner root']) {
      setParent(...link.split(' ').map((name) => nodes[name]));
    }
    for (const link of ['app appRoot', 'panel panelRoot', 'host root']) {
      attachShadow(...link.split(' ').map((name) => nodes[name]), { mode: 'open' });
    }
    assignSlot(nodes.host, nodes.slot);
    met = [];
    for (const node of Object.values(nodes)) {
      node[onListenerError] = (error, _event, target) => thrower(error)(met.push({ name: node.name, target }));
    }
    nodes.inner.addEventListener('x', thrower('oops'));
  });

  /** @param failure Matches what the search itself has to report, after the listener's error. */
  function boundariesMet(init, failure) {
    expect(nodes.inner.dispatchEvent(new Event('x', init))).to.equal(true);
    const [error, ...failures] = takeErrors();
    expect([error, failures.length]).to.deep.equal(['oops', failure ? 1 : 0]);
    if (failure) expect(String(failures[0])).to.match(failure);
    return met.splice(0);
  }

  it('meets the boundaries that a composed event would, and shows each the same target', () => {
    const composed = boundariesMet({ composed: true });
    expect(names(composed)).to.equal(order.join(' '));
    expect(boundariesMet()).to.deep.equal(composed);
  });

  it('passes by a slot that has left the shadow tree', () => {
    for (const parent of [null, nodes.appRoot, nodes.host]) {
      setParent(nodes.slot, parent);
      expect(names(boundariesMet())).to.equal('inner root host panel appRoot app page');
    }
  });

  it('ends at a host that has a slot but no parent', () => {
    setParent(nodes.host, null);
    expect(names(boundariesMet())).to.equal('inner root host');
  });

  const faultyHooks = { throws: thrower('hook'), 'returns no target': () => ({}), 'is no function': 1 };
  for (const [fault, hook] of Object.entries(faultyHooks)) {
    it(`goes no further than a [getTheParent] that ${fault}, which is reported too, and the dispatch goes on`, () => {
      const next = sinon.spy();
      nodes.inner.addEventListener('x', next);
      for (const name of ['host', 'slot', 'frame', 'panel', 'app', 'page']) {
        nodes[name][getTheParent] = hook;
        // A slot is taken only once the parent, whose tree it must be in, is known.
        expect(names(boundariesMet({}, /^hook$|getTheParent/)), name).to.equal(
          order.slice(0, order.indexOf(name) + 1).join(' '),
        );
        delete nodes[name][getTheParent];
      }
      expect(next.callCount).to.equal(6);
    });
  }

  it('is not lost in a loop of hooks, within a tree or through hosts', () => {
    for (const parent of [nodes.app, nodes.inner]) {
      nodes.page[getTheParent] = () => parent;
      expect(names(boundariesMet({}, /leads in a loop/)).startsWith(order.join(' '))).to.equal(true);
    }
  });

  it('has the hooks there called once in a dispatch, with the event, and only if it is needed', () => {
    const hook = sinon.spy(() => getParent(nodes.app));
    nodes.app[getTheParent] = hook;
    nodes.inner.addEventListener('quiet', () => 1);
    nodes.inner.dispatchEvent(new Event('quiet'));
    expect(hook.callCount).to.equal(0);

    const event = new Event('x');
    nodes.inner.addEventListener('x', thrower('again'));
    nodes.inner[defaultAction] = () => thrower('action');
    nodes.inner.dispatchEvent(event);
    expect([hook.args, takeErrors()]).to.deep.equal([[[event]], ['oops', 'again', 'action']]);
  });

  it('leaves the path as its listeners see it', () => {
    const paths = [];
    nodes.root.addEventListener('x', (event) => paths.push(names(event.composedPath()), event.target.name));
    nodes.app.addEventListener('x', () => paths.push('app heard it'));
    boundariesMet({ bubbles: true });
    expect(paths).to.deep.equal(['inner root', 'inner']);
  });

  it("comes from the router's events between two targets of one shadow tree", () => {
    const other = new Node('other', nodes.root);
    const input = new InputRouter(nodes.page, { isFocusable: () => true });
    for (const type of ['pointerover', 'focus']) nodes.inner.addEventListener(type, thrower(type));
    for (const target of [other, nodes.inner]) {
      input.pointerMove(target);
      input.focus(target);
    }
    expect([names(met), takeErrors()]).to.deep.equal([[...order, ...order].join(' '), ['pointerover', 'focus']]);
  });
});
