// A hook throws once, at a random step of a generated scene. Each input after that must leave the router right.
import { expect } from 'chai';
import * as library from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { oracle } from '../../support/oracle/scripts.mjs';
import { createStage, finger } from '../../support/stage.mjs';
import { slowTimeout } from '../../support/timeouts.mjs';
import { thrower } from '../../support/trees.mjs';

const { defaultAction, getTheParent } = library;
const failure = new Error('from a hook');

/** Each state that listeners are told of, with the events that begin and end it. */
const states = {
  over: ['pointerover', 'pointerout'],
  entered: ['pointerenter', 'pointerleave'],
  captured: ['gotpointercapture', 'lostpointercapture'],
  focused: ['focus', 'blur'],
};

/** Plays a scene, in which the call of `hook` with the number `failingCall` throws. Returns how many calls there were. */
function play(scene, hook, failingCall) {
  const nodes = [];
  let [calls, isArmed, timesThrown] = [0, false, 0];
  let router;
  function callHook(name) {
    if (isArmed && name === hook && ++calls === failingCall) throw failure;
  }

  class SceneNode extends library.EventTarget {
    /** What the node's own events have told it, such as "over 1" for pointer 1. */
    beliefs = new Set();
    constructor() {
      super();
      nodes.push(this);
      for (const [state, [begin, end]] of Object.entries(states)) {
        const keyOf = ({ pointerId }) => `${state} ${pointerId}`;
        this.addEventListener(begin, (event) => event.target === this && this.beliefs.add(keyOf(event)));
        this.addEventListener(end, (event) => event.target === this && this.beliefs.delete(keyOf(event)));
      }
    }
    /** A hook that throws inside a listener would only be that listener's error. */
    addEventListener(type, listener, options) {
      function unarmed(event) {
        const wasArmed = isArmed;
        isArmed = false;
        listener(event);
        isArmed = wasArmed;
      }
      super.addEventListener(type, unarmed, options);
    }
    [getTheParent]() {
      callHook('[getTheParent]');
      return this.parent;
    }
    [defaultAction]() {
      callHook('[defaultAction]');
    }
  }

  // Retargeting hides some boundary events from a shadow host, so only the listeners of a plain tree are asked.
  const isPlainTree = scene.nodes.every(({ kind }) => kind === 'element');
  const ancestryOf = (node) => (node ? [...ancestryOf(node.parent), node] : []);
  function expectBelievers(key, expected) {
    const indexes = (some) => some.filter(Boolean).map((node) => nodes.indexOf(node));
    if (isPlainTree) expect(indexes(nodes.filter(({ beliefs }) => beliefs.has(key))), key).to.eql(indexes(expected));
  }

  function expectRight(hit, { type, pointerId = 1, buttons }) {
    expectBelievers('focused undefined', [router.focused]);
    if (!type.startsWith('pointer')) return;
    const hovered = router.hovered(pointerId);
    expectBelievers(`over ${pointerId}`, [hovered]);
    expectBelievers(`entered ${pointerId}`, ancestryOf(hovered));
    const isLifted = pointerId > 1 && /up|cancel/.test(type);
    if (buttons !== 0 && !isLifted) return;
    expect(hovered === (isLifted ? null : hit), 'the hover is right').to.equal(true);
    expect(nodes.some((node) => router.hasPointerCapture(node, pointerId))).to.equal(false);
    expectBelievers(`captured ${pointerId}`, []);
  }

  class Router extends InputRouter {
    constructor(root, { isFocusable }) {
      super(root, { isFocusable: (node) => (callHook('isFocusable'), isFocusable(node)) });
      router = this;
    }
    handle(hit, raw) {
      try {
        isArmed = true;
        super.handle(hit, raw);
      } catch (error) {
        if (error !== failure) throw error;
        timesThrown++;
        return;
      } finally {
        isArmed = false;
      }
      if (timesThrown > 0) expectRight(hit, raw);
    }
  }

  const setParent = (node, parent) => (node.parent = parent);
  oracle.playOnRouter(scene, { ...library, EventTarget: SceneNode, InputRouter: Router, setParent }, false);
  expect(timesThrown, 'times that the caller got the error').to.equal(failingCall ? 1 : 0);
  const callsInScene = calls;

  const clicks = [];
  nodes[0].addEventListener('click', ({ pointerType }) => clicks.push(pointerType), true);
  for (const pointer of [{}, finger(9, { isPrimary: true })]) {
    router.handle(nodes[0], { type: 'pointerdown', ...pointer, buttons: 1 });
    router.handle(nodes[0], { type: 'pointerup', ...pointer, buttons: 0 });
  }
  expect([clicks, router.hovered(2), router.hovered(3)]).to.deep.equal([['mouse', 'touch'], null, null]);
  return callsInScene;
}

describe('after a hook has thrown in the router', () => {
  for (const hook of ['[defaultAction]', '[getTheParent]', 'isFocusable']) {
    it(`the next input puts the hover, the press, the capture and the focus right, for ${hook}`, () => {
      for (let seed = 0; seed < 60; seed++) {
        const scene = oracle.generateScene(seed);
        // A target that is removed is not told that it has lost anything.
        scene.steps = scene.steps.filter(({ op }) => op !== 'remove' && op !== 'restore');
        const calls = play(scene, hook);
        const { below } = oracle.createRandom(seed);
        for (let round = 0; round < Math.min(calls, 3); round++) {
          const failingCall = 1 + below(calls);
          expect(() => play(scene, hook, failingCall), `seed ${seed}, call ${failingCall}`).to.not.throw();
        }
      }
    }).timeout(slowTimeout);
  }

  const refuse = (node, refused) => (node[defaultAction] = ({ type }) => type === refused && thrower(failure)());

  it('the pointer is over the target that it comes back to', () => {
    const { a, b, input, take } = createStage();
    input.pointerMove(a);
    refuse(b, 'pointerover');
    expect(() => input.pointerMove(b)).to.throw(failure);
    take();
    input.pointerMove(a);
    expect([input.hovered(), take()]).to.deep.equal([a, ['over a', 'enter a', 'move a']]);
  });

  it('an event whose hook throws again is given up', () => {
    const { a, b, input, take } = createStage();
    input.pointerMove(a);
    refuse(a, 'pointerout');
    take();
    expect(() => input.pointerMove(b)).to.throw(failure);
    expect(() => input.pointerMove(b)).to.throw(failure);
    input.pointerMove(b);
    expect(take()).to.deep.equal(['leave a', 'over b', 'enter b', 'move b', 'move b']);
  });

  it('a finger whose release was cut short is gone at the next input of any kind', () => {
    const { a, input, take } = createStage();
    input.pointerDown(a, finger(2));
    refuse(a, 'pointerup');
    expect(() => input.pointerUp(a, finger(2))).to.throw(failure);
    take();
    input.keyDown({ key: 'a' });
    expect(take()).to.deep.equal(['lostcapture a', 'out a', 'leave a', 'leave root', 'keydown root']);
  });

  it('the calls that listeners had made still run', () => {
    const { a, input, take } = createStage();
    a.addEventListener('pointerover', () => input.keyDown({ key: 'a' }));
    refuse(a, 'pointermove');
    expect(() => input.pointerMove(a)).to.throw(failure);
    expect(take(/key/)).to.deep.equal(['keydown root']);
  });
});
