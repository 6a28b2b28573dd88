// The events of other DOM libraries, on our trees. In every build each is right throughout, or refused at the start.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as lit from '@lit-labs/ssr-dom-shim';
import { expect } from 'chai';
import domino from 'domino';
import * as shim from 'event-target-shim6';
import * as happyDom from 'happy-dom';
import { JSDOM } from 'jsdom';
import { parseHTML } from 'linkedom';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { root } from '../../support/process.mjs';

const load = (path) => createRequire(import.meta.url)(join(root, 'dist', path));
const builds = {
  node: ['node/index.js', 'node/compat.js'],
  esm: ['esm/index.mjs', 'esm/compat/index.mjs'],
  native: ['native/index.js', 'native/compat.js'],
  es5: ['es5/index.js', 'es5/compat.js'],
  'es5.min': ['es5/index.min.js', 'es5/compat.min.js'],
};

const inWindow = ({ Event, document }) => ({ Event, createTarget: () => document.createElement('p') });
const alone = ({ Event, EventTarget }) => ({ Event, createTarget: () => new EventTarget() });
const libraries = {
  linkedom: inWindow(parseHTML('<html></html>')),
  'happy-dom': inWindow(new happyDom.Window()),
  jsdom: inWindow(new JSDOM().window),
  // Its targets clear an event's target afterwards, so we cannot tell that they have dispatched it.
  'event-target-shim 6': { ...alone(shim), leavesNoTrace: true },
  // Its events have a phase from the start.
  domino: { ...inWindow(domino.createWindow()), isAlwaysRefused: true },
  // Its targets fix an event's members for good.
  "Lit's shim": { ...alone(lit), isRefusedAfterItsOwn: true },
};

requireFreshBuild();
for (const [build, [coreFile, compatFile]] of Object.entries(builds)) {
  const [core, compat] = [load(coreFile), load(compatFile)];
  compat.setWarningHandler(() => {});
  for (const [entry, { EventTarget }] of Object.entries({ main: core, compat })) {
    for (const [name, library] of Object.entries(libraries)) {
      describe(`an event of ${name}, on a target of ${entry} in the ${build} build`, () =>
        describeEvents(library, { EventTarget, setParent: core.setParent, wraps: entry === 'compat' }));
    }
  }
}

describe('an event of event-target-shim 6 that was stopped', () => {
  after(() => shim.setWarningHandler(undefined));

  it('is reset without a warning from that library', () => {
    const [target, event, warnings] = [new (load('node/index.js').EventTarget)(), new shim.Event('x'), []];
    shim.setWarningHandler(({ code }) => warnings.push(code));
    event.stopPropagation();
    target.dispatchEvent(event);
    expect([event.cancelBubble, warnings]).to.deep.equal([false, []]);
  });
});

/** Compat wraps the events that the main entry refuses. */
function describeEvents({ Event, createTarget, isAlwaysRefused, isRefusedAfterItsOwn, leavesNoTrace = false }, ours) {
  let parent, child, event, log;
  beforeEach(() => {
    [parent, child] = ['parent', 'child'].map((name) => Object.assign(new ours.EventTarget(), { name }));
    ours.setParent(child, parent);
    event = new Event('x', { bubbles: true, cancelable: true });
    log = [];
    for (const capture of [true, false]) {
      for (const node of [parent, child]) node.addEventListener('x', describeCall, capture);
    }
  });

  function describeCall(got) {
    const nodes = [got.target, got.srcElement, got.currentTarget, ...got.composedPath()];
    log.push(`${nodes.map((node) => node?.name)} ${got.eventPhase}`);
  }
  const wholeTrace = [
    'child,child,parent,child,parent 1',
    'child,child,child,child,parent 2',
    'child,child,child,child,parent 2',
    'child,child,parent,child,parent 3',
  ];

  function expectWholeTrace() {
    child.dispatchEvent(event);
    expect(log.splice(0)).to.deep.equal(wholeTrace);
  }

  function expectRefusal() {
    expect(() => child.dispatchEvent(event)).to.throw(TypeError, '"event" must be an Event that can describe our tree');
    expect(log).to.deep.equal([]);
  }

  if (isAlwaysRefused && !ours.wraps) {
    it('is refused', expectRefusal);
    return;
  }

  it('tells of our tree, each time', () => {
    expectWholeTrace();
    expectWholeTrace();
  });

  if (!isAlwaysRefused) {
    it('is the very same object, and keeps its target', () => {
      child.addEventListener('x', (got) => log.unshift(got));
      child.dispatchEvent(event);
      expect(log[0]).to.equal(event).and.be.instanceOf(Event);
      expect([event.target === child, event.eventPhase, event.currentTarget ?? null]).to.deep.equal([true, 0, null]);
    });

    it('obeys a stop that came first', () => {
      event.stopPropagation();
      child.dispatchEvent(event);
      expect(log).to.deep.equal([]);
    });
  }

  const stops = {
    stopPropagation: [(got) => got.stopPropagation(), ['sibling']],
    stopImmediatePropagation: [(got) => got.stopImmediatePropagation(), []],
    cancelBubble: [(got) => (got.cancelBubble = true), ['sibling']],
  };
  for (const [member, [stop, siblings]] of Object.entries(stops)) {
    it(`obeys ${member}, for one dispatch only`, () => {
      child.addEventListener('x', stop, { once: true });
      child.addEventListener('x', () => log.push('sibling'));
      child.dispatchEvent(event);
      expect(log.splice(0)).to.deep.equal([...wholeTrace.slice(0, 3), ...siblings]);
      child.dispatchEvent(event);
      expect(log).to.have.length(5);
    });
  }

  it('can be canceled, but not by a passive listener', () => {
    child.addEventListener('x', (got) => got.preventDefault(), { passive: true });
    expect([child.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([true, false]);
    parent.addEventListener('x', (got) => got.preventDefault());
    expect([child.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([false, true]);
  });

  it("goes back and forth between our tree and its library's targets", () => {
    const theirs = createTarget();
    let seen;
    theirs.addEventListener('x', (got) => (seen = [got.target === theirs, got.eventPhase]));
    for (let round = 0; round < (isRefusedAfterItsOwn ? 1 : 3); round++) {
      expectWholeTrace();
      seen = undefined;
      theirs.dispatchEvent(event);
      expect([seen, event.target === child]).to.deep.equal([[true, 2], leavesNoTrace]);
    }
    if (isRefusedAfterItsOwn && !ours.wraps) expectRefusal();
    else expectWholeTrace();
  });
}
