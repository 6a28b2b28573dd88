// Trees that mix the targets, events and functions of two copies of the library.
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { read } from '../../support/builds.mjs';
import { requireFreshBuild } from '../../support/freshness.mjs';
import { oracle, readTraces } from '../../support/oracle/scripts.mjs';
import { realm } from '../../support/realms.mjs';

const { createRandom, generateProgram, runProgram, libraryWorld } = oracle;
const traces = readTraces();
const builds = { node: ['node/index.js', 'node/helpers.js', 'node/web.js'], es5: ['es5/all.min.js'] };
const methods = ['addEventListener', 'removeEventListener', 'dispatchEvent'];

function load(build) {
  requireFreshBuild();
  return Object.assign({}, ...builds[build].map((path) => createRequire(import.meta.url)(`../../../dist/${path}`)));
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

/** Each takes a seed. */
const mixes = {
  "one copy's targets and events, and the other's functions": () => (role) => Number(role === 'functions'),
  'a copy picked at random for each step'(seed) {
    const random = createRandom(seed + 1);
    return () => random.below(2);
  },
};

for (const pair of [
  ['node', 'es5'],
  ['es5', 'node'],
]) {
  describe(`the ${pair[0]} build beside the ${pair[1]} build`, () => {
    let copies;
    before(() => (copies = pair.map(load)));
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

describe('a copy with another layout number', () => {
  let ours, theirs;
  before(() => {
    ours = load('node');
    theirs = realm(read('dist/es5/all.js').replace(/var layout = \d+/, 'var layout = 0'))('EventTargetTree');
  });

  it('has its targets refused, with an error that mentions the cause', () => {
    const Mixed = theirs.mixinEventTarget(class {});
    for (const target of [new theirs.EventTarget(), new Mixed(), theirs.mixinEventTarget({})]) {
      expect(() => ours.setParent(new ours.EventTarget(), target)).to.throw(TypeError, 'one of another version');
    }
  });

  it("has its events and signals treated like the host's", () => {
    const [target, controller, heard] = [new ours.EventTarget(), new theirs.AbortController(), []];
    target.addEventListener('x', (event) => heard.push(event.target === target), { signal: controller.signal });
    target.dispatchEvent(new theirs.Event('x'));
    controller.abort();
    target.dispatchEvent(new theirs.Event('x'));
    expect(heard).to.deep.equal([true]);
    expect(() => ours.AbortController.prototype.abort.call(controller)).to.throw(TypeError, 'an AbortController');
  });

  it('has the same symbols for the three hooks', () => {
    for (const name of ['getTheParent', 'defaultAction', 'onListenerError']) expect(theirs[name]).to.equal(ours[name]);
  });
});
