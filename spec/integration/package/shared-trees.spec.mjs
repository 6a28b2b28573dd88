// Trees that mix the targets, events and functions of a release's own build with today's.
import { createRequire } from 'node:module';
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { oracle, readTraces } from '../../support/oracle/scripts.mjs';
import { releases } from '../../support/releases.mjs';

const { createRandom, generateProgram, runProgram, libraryWorld } = oracle;
const traces = readTraces();
const builds = { node: ['node/index.js', 'node/helpers.js'], es5: ['es5/all.min.js'] };
const methods = ['addEventListener', 'removeEventListener', 'dispatchEvent'];

const load = (require, build) => Object.assign({}, ...builds[build].map(require));

function loadCurrent(build) {
  requireFreshBuild();
  return load((path) => createRequire(import.meta.url)(`../../../dist/${path}`), build);
}

/** A world in which `pick(role)` says which copy makes a target or an event, or has its function called. */
function mixedWorld(copies, pick, options) {
  const worlds = copies.map((copy) => libraryWorld(copy, options));
  const by =
    (role, name) =>
    (...args) =>
      worlds[pick(role)][name](...args);
  return {
    createNode(kind) {
      const node = by('targets', 'createNode')(kind);
      for (const name of methods) {
        node[name] = (...args) => copies[pick('functions')].EventTarget.prototype[name].apply(node, args);
      }
      return node;
    },
    createController: by('targets', 'createController'),
    createEvent: by('events', 'createEvent'),
    attachShadow: by('functions', 'attachShadow'),
    setParent: by('functions', 'setParent'),
    assignSlot: by('functions', 'assignSlot'),
    relatedTarget: by('functions', 'relatedTarget'),
    onError: (report) => worlds.forEach((world) => world.onError(report)),
  };
}

/** Each takes a seed. The older copy is number 0. */
const mixes = {
  "its targets and events, today's functions": () => (role) => Number(role === 'functions'),
  "today's targets and events, its functions": () => (role) => Number(role !== 'functions'),
  'a copy picked at random for each step'(seed) {
    const random = createRandom(seed + 1);
    return () => random.below(2);
  },
};

for (const release of releases.filter(({ sharesTrees }) => sharesTrees)) {
  const loadReleased = (build) => load((path) => release.require(path), build);

  for (const [olderBuild, newerBuild] of [
    ['node', 'node'],
    ['node', 'es5'],
    ['es5', 'node'],
  ]) {
    describe(`the ${olderBuild} build of ${release.version}, with today's ${newerBuild} build,`, () => {
      let copies;
      before(() => {
        copies = [loadReleased(olderBuild), loadCurrent(newerBuild)];
        expect(copies[0].EventTarget).to.not.equal(copies[1].EventTarget);
      });
      after(() => copies.forEach((copy) => copy.setErrorHandler(undefined)));

      for (const [name, mix] of Object.entries(mixes)) {
        it(`leaves Chromium's traces, with ${name}`, () => {
          for (const kind of ['plain', 'shadow']) {
            traces[kind].forEach((expected, seed) => {
              for (const hooks of [false, true]) {
                const world = mixedWorld(copies, mix(seed), { hooks });
                const actual = runProgram(generateProgram(seed, kind === 'shadow'), world);
                expect(actual, `${kind}, seed ${seed}`).to.deep.equal(expected.split('|'));
              }
            });
          }
        });
      }
    });
  }
}

describe('on a tree that uses what came after 0.3.0, an event', () => {
  let older, current, parent, child, log;
  beforeEach(() => {
    older = load((path) => releases.find(({ version }) => version === '0.3.0').require(path), 'node');
    current = loadCurrent('node');
    [parent, child, log] = [new older.EventTarget(), new older.EventTarget(), []];
    older.setParent(child, parent);
    older.setErrorHandler((error) => log.push(`the older handler takes ${error}`));
    current.onAny(parent, () => log.push('onAny'));
    parent[current.onListenerError] = (error) => log.push(`the boundary takes ${error}`);
    child.addEventListener('x', () => {
      throw 'oops';
    });
  });

  it("that today's copy dispatches has it all, even on older targets", async () => {
    child.addEventListener('x', () => Promise.reject('late'));
    current.EventTarget.prototype.dispatchEvent.call(child, new older.Event('x'));
    await settle();
    expect(log).to.deep.equal(['onAny', 'the boundary takes oops', 'the boundary takes late']);
  });

  it('that 0.3.0 dispatches misses onAny and the boundaries', () => {
    child.dispatchEvent(new current.Event('x'));
    expect(log).to.deep.equal(['the older handler takes oops']);
  });

  it('that 0.3.0 dispatches is refused by { run, undo }', () => {
    child[current.defaultAction] = () => ({ run() {} });
    expect(() => child.dispatchEvent(new current.Event('x'))).to.throw(TypeError, '[defaultAction]');
  });

  it('that 0.3.0 dispatches is still waited for', async () => {
    child.addEventListener('x', () => settle().then(() => Promise.reject('late')));
    const failure = await current.dispatchAndWait(child, new older.Event('x')).catch((error) => error);
    expect(failure.errors).to.deep.equal(['oops', 'late']);
  });
});

describe('on a tree that is shared with 1.0.0, an error', () => {
  let older, current, log;
  beforeEach(() => {
    const release = releases.find(({ version }) => version === '1.0.0');
    const loadCurrentFile = (path) => createRequire(import.meta.url)(`../../../dist/${path}`);
    older = { ...load((path) => release.require(path), 'node'), compat: release.require('node/compat.js') };
    current = { ...loadCurrent('node'), compat: loadCurrentFile('node/compat.js').default };
    older.compat = older.compat.default;
    log = [];
    for (const [name, copy] of Object.entries({ older, current })) {
      copy.setErrorHandler(() => log.push(`${name} handler`));
      copy.compat.setErrorHandler(() => log.push(`${name} compat handler`));
    }
  });
  afterEach(() => {
    for (const entry of [older, current, older.compat, current.compat]) entry.setErrorHandler(undefined);
  });

  const fail = () => {
    throw 'oops';
  };
  const dispatchBy = (copy, target) => copy.EventTarget.prototype.dispatchEvent.call(target, new copy.Event('x'));

  it("misses the boundaries above a shadow root, and the third argument, unless today's copy dispatches", () => {
    const [host, root] = [new older.EventTarget(), new older.EventTarget()];
    older.attachShadow(host, root, { mode: 'closed' });
    host[current.onListenerError] = (_error, _event, target) => log.push(target === host);
    for (const target of [root, host]) {
      target.addEventListener('x', fail);
      for (const copy of [current, older]) dispatchBy(copy, target);
    }
    expect(log).to.deep.equal([true, 'older handler', true, false]);
  });

  it("of today's compat misses compat's handler if 1.0.0 dispatches, and one of that version's does not", () => {
    for (const { compat } of [current, older]) {
      const target = new compat.EventTarget();
      target.addEventListener('x', fail);
      for (const copy of [current, older]) dispatchBy(copy, target);
    }
    expect(log).to.deep.equal([
      'current compat handler',
      'older handler',
      'older compat handler',
      'older compat handler',
    ]);
  });

  it("reaches either version's dispatchAndWait from the other's compat, with a plain object", async () => {
    for (const [helpers, { compat }] of [
      [current, older],
      [older, current],
    ]) {
      const target = new compat.EventTarget();
      helpers.onAny(target, fail);
      target.addEventListener('x', () => Promise.reject('late'));
      const failure = await helpers.dispatchAndWait(target, { type: 'x' }).catch((error) => error);
      expect([failure.errors, log]).to.deep.equal([['oops', 'late'], []]);
    }
  });
});
