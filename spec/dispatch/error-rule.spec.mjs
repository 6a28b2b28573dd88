// Where an error goes, for every combination of the features that have a say in it.
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { defineEvent, delegate, dispatchAndWait, on, onAny, trace } from 'event-target-tree/helpers';
import { buildUnderTest } from '../support/runner/builds.cjs';
import { slowTimeout } from '../support/timeouts.mjs';
import { Node, thrower } from '../support/trees.mjs';

/** The rule. `boundary` is the one on the row's tree, if any, with the target that it should be shown. */
function expectedPlace({ call, boundary, failure, listener, api }) {
  if (call === 'dispatchAndWait') return 'the caller';
  if (boundary) return `${boundary.name}, which sees ${boundary.sees}`;
  if (failure === 'a rejection') return 'unhandled';
  return api === compat && listener !== 'a default action' ? "compat's handler" : 'the main handler';
}

const targets = {
  ours: { api: main, create: () => new main.EventTarget() },
  "compat's": { api: compat, create: () => new compat.EventTarget() },
  'a mixed-in object': { api: main, create: () => main.mixinEventTarget({}) },
  'a mixed-in class': { api: main, create: () => new (main.mixinEventTarget(class {}))() },
  "compat's mixin": { api: compat, create: () => new (compat.mixinEventTarget(class {}))() },
  'a proxy': { api: main, create: () => new Proxy(new main.EventTarget(), {}) },
};

const listeners = {
  'a function': (target, run) => target.addEventListener('x', run),
  'a handleEvent object': (target, handleEvent) => target.addEventListener('x', { handleEvent }),
  'an on<type> handler': (target, run, api) => api.setEventAttributeValue(target, 'x', run),
  on: (target, run) => on(target, 'x', run, true),
  delegate: (target, run) => delegate(target, 'x', () => true, run),
  onAny: (target, run) => onAny(target, run),
  'a default action': (target, run) => (target[main.defaultAction] = () => run),
};

const Defined = defineEvent('x');
const events = {
  ours: (init) => new main.Event('x', init),
  "the host's": (init) => new Event('x', init),
  'a defined one': (init) => new Defined(null, init),
  "compat's": (init) => new compat.Event('x', init),
  'a plain object': (init) => ({ type: 'x', ...init }),
};

function shadowOf(host, name) {
  return main.attachShadow(host, new Node(name), { mode: 'closed' });
}

/**
 * Each links `target` into a tree, and returns the nodes that may be boundaries. `sees` has what each should be shown as
 * the event's target, in the order that an error meets them.
 */
const trees = {
  none: { sees: { target: 'target' }, link: () => [] },
  plain: {
    sees: { app: 'target' },
    link(target) {
      const app = new Node('app');
      main.setParent(target, new Node('parent', app));
      return [app];
    },
  },
  // target > slot > root, where target is a child of the root's host
  'through a slot': {
    sees: { slot: 'target', host: 'target' },
    link(target) {
      const host = new Node('host');
      const slot = new Node('slot', shadowOf(host, 'root'));
      main.setParent(target, host);
      main.assignSlot(target, slot);
      return [slot, host];
    },
  },
  // target > root | host > slot > its root > panel > outer root | app. The event's own path ends at the first bar.
  'inside nested components': {
    sees: { root: 'target', host: 'host', slot: 'host', app: 'app' },
    link(target) {
      const app = new Node('app');
      const panel = new Node('panel', shadowOf(app, 'outer root'));
      const [host, slot] = [new Node('host', panel), new Node('slot', shadowOf(panel, 'its root'))];
      const root = shadowOf(host, 'root');
      main.assignSlot(host, slot);
      main.setParent(target, root);
      return [root, host, slot, app];
    },
  },
  // target > root | host > app. The event is composed, but its related target is in the same shadow tree.
  'with a related target': {
    sees: { app: 'host' },
    init: { composed: true },
    link(target, event) {
      const app = new Node('app');
      const root = shadowOf(new Node('host', app), 'root');
      main.setParent(target, root);
      main.setRelatedTarget(event, new Node('sibling', root));
      return [app];
    },
  },
};

/** Each gives the target that is called, whose `dispatchEvent` leads to the listeners of `target`. */
const overrides = {
  none: (target) => target,
  'passes the event on': (target) => override(target, (event, pass) => pass(event)),
  'passes on a copy': (target, { create }) => override(target, (_event, pass) => pass(create())),
  'first dispatches the event elsewhere': (target, { api }) =>
    override(target, (event, pass) => new api.EventTarget().dispatchEvent(event) && pass(event)),
  'first dispatches another event': (target) =>
    override(target, (event, pass) => new main.EventTarget().dispatchEvent(new main.Event('before')) && pass(event)),
  'only forwards the event': (target, { api }) =>
    override(new api.EventTarget(), (event) => target.dispatchEvent(event)),
};

function override(target, steps) {
  const pass = target.dispatchEvent.bind(target);
  target.dispatchEvent = (event) => steps(event, pass);
  return target;
}

const calls = {
  dispatchEvent: (target, event) => target.dispatchEvent(event),
  dispatchAndWait: (target, event) => dispatchAndWait(target, event).catch((error) => error.arriveAt('the caller')),
  trace(target, event, { listener, failure }, error) {
    const shown = trace(target, event).calls.map((call) => call.threw && call.error);
    const expected = listener === 'a default action' ? [] : [failure === 'a throw' && error];
    if (shown.length !== expected.length || shown[0] !== expected[0]) error.arriveAt('a trace that is wrong');
  },
};

const failures = { 'a throw': thrower, 'a rejection': (error) => () => settle().then(thrower(error)) };

/** Every combination of one value of each dimension, added to each of `rows`. */
function cross(rows, dimensions) {
  return Object.entries(dimensions).reduce(
    (sofar, [name, values]) => sofar.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
    rows,
  );
}

function withBoundaries(treeNames) {
  return treeNames.flatMap((tree) => [
    { tree },
    ...Object.entries(trees[tree].sees).map(([name, sees]) => ({ tree, boundary: { name, sees } })),
  ]);
}

/** Only compat takes a plain object, and that can have no related target. */
const isPossible = ({ event, api, tree }) =>
  event !== 'a plain object' || (api === compat && tree !== 'with a related target');

/** Starts a row. Returns the places that its error arrives at. */
function play(row) {
  const places = [];
  // It is an Error to compat's handler, and has no stack, which would take most of the time.
  const error = Object.assign(Object.create(Error.prototype), { arriveAt: (place) => void places.push(place) });
  const target = Object.assign(targets[row.target].create(), { name: 'target' });
  const create = () => events[row.event](trees[row.tree].init);
  const event = create();
  const nodes = [target, ...trees[row.tree].link(target, event)];
  if (row.boundary) {
    // The boundaries further up must not hear of the error.
    const names = Object.keys(trees[row.tree].sees);
    for (const name of names.slice(names.indexOf(row.boundary.name))) {
      nodes.find((node) => node.name === name)[main.onListenerError] = function (taken, _event, seen) {
        taken.arriveAt(`${this.name}, which sees ${seen?.name}`);
      };
    }
  }
  listeners[row.listener](target, failures[row.failure](error), row.api);
  try {
    calls[row.call](overrides[row.override](target, { api: row.api, create }), event, row, error);
  } catch (thrown) {
    places.push(`thrown at the dispatcher: ${thrown}`);
  }
  return places;
}

describe('an error arrives once, in its place,', () => {
  let runnersListeners;
  beforeEach(() => {
    main.setErrorHandler((error) => error.arriveAt('the main handler'));
    compat.setErrorHandler((error) => error.arriveAt("compat's handler"));
    // The ES5 file of compat has a core of its own, whose handler cannot be set.
    if (buildUnderTest.startsWith('es5')) globalThis.reportError = (error) => error.arriveAt('the main handler');
    runnersListeners = process.listeners('unhandledRejection');
    process.removeAllListeners('unhandledRejection');
    process.on('unhandledRejection', (error) => error.arriveAt?.('unhandled'));
  });
  afterEach(() => {
    delete globalThis.reportError;
    process.removeAllListeners('unhandledRejection');
    for (const listener of runnersListeners) process.on('unhandledRejection', listener);
  });

  async function expectRule(allRows) {
    const rows = allRows.filter(isPossible);
    const arrivals = rows.map(play);
    await settle();
    await settle();
    const wrong = rows
      .map((row, index) => ({
        ...row,
        api: undefined,
        expected: expectedPlace(row),
        got: arrivals[index].join(' and '),
      }))
      .filter(({ expected, got }) => got !== expected);
    expect(rows).to.not.be.empty;
    expect(wrong.slice(0, 3), `${wrong.length} of ${rows.length} rows are wrong`).to.deep.equal([]);
  }

  const shared = {
    listener: Object.keys(listeners),
    event: Object.keys(events),
    call: Object.keys(calls),
    failure: Object.keys(failures),
  };
  for (const [target, { api }] of Object.entries(targets)) {
    it(`for every listener, event, tree and call, where the target is ${target}`, () =>
      expectRule(
        cross(withBoundaries(Object.keys(trees)), { target: [target], api: [api], override: ['none'], ...shared }),
      )).timeout(slowTimeout);

    it(`through every overridden dispatchEvent, where the target is ${target}`, () =>
      expectRule(
        cross(withBoundaries(['plain']), {
          target: [target],
          api: [api],
          override: Object.keys(overrides).slice(1),
          ...shared,
        }),
      ));
  }
});
