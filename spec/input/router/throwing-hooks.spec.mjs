// A hook that throws means "not in the scene", "not focusable" or "this event is skipped", and the call goes on.
import { expect } from 'chai';
import * as library from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { takeErrors } from '../../support/hooks.mjs';
import { oracle } from '../../support/oracle/scripts.mjs';
import { createStage, eventTypes, finger } from '../../support/stage.mjs';
import { slowTimeout } from '../../support/timeouts.mjs';

const { defaultAction, getTheParent } = library;

describe('a hook that throws in the router', () => {
  /** The errors that hooks have thrown, and those that were reported as uncaught, since the last `attempt`. */
  let thrown, uncaught;
  beforeEach(() => {
    [thrown, uncaught] = [[], []];
    globalThis.reportError = (error) => uncaught.push(error);
  });
  afterEach(() => delete globalThis.reportError);

  function fail() {
    thrown.push(new Error(`error ${thrown.length} of a hook`));
    throw thrown.at(-1);
  }

  /** Checks that `call` throws the first error of a hook, and reports each later one. Returns how many there were. */
  function attempt(call) {
    const caught = [];
    try {
      call();
    } catch (error) {
      caught.push(error);
    }
    expect(caught, 'thrown').to.have.ordered.members(thrown.slice(0, 1));
    expect(uncaught.splice(0), 'reported').to.have.ordered.members(thrown.slice(1));
    return thrown.splice(0).length;
  }
  const expectOneError = (call) => expect(attempt(call), 'errors').to.equal(1);

  /**
   * Plays a scene. Each call of `hook` that the router makes asks `throwsAt(count, node)`, unless it is the root's.
   * Then a new widget must work as in a new router. Returns the log, and the number of those calls.
   */
  function play(scene, hook, throwsAt) {
    const nodes = [];
    let [calls, isArmed] = [0, false];
    let router;
    function callHook(name, node) {
      if (isArmed && name === hook && nodes.indexOf(node) > 0 && throwsAt(++calls, node)) fail();
    }
    function withArmed(value, task) {
      const wasArmed = isArmed;
      isArmed = value;
      try {
        return task();
      } finally {
        isArmed = wasArmed;
      }
    }

    class SceneNode extends library.EventTarget {
      constructor() {
        super();
        nodes.push(this);
      }
      /** A hook that throws inside a listener would only be that listener's error. */
      addEventListener(type, listener, options) {
        super.addEventListener(type, (event) => withArmed(false, () => listener(event)), options);
      }
      [getTheParent]() {
        callHook('[getTheParent]', this);
        return this.parent;
      }
      [defaultAction]() {
        callHook('[defaultAction]', this);
      }
    }

    class Router extends InputRouter {
      constructor(root, { isFocusable }) {
        super(root, { isFocusable: (node) => (callHook('isFocusable', node), isFocusable(node)) });
        router = this;
      }
      handle(hit, raw) {
        attempt(() => withArmed(true, () => super.handle(hit, raw)));
      }
    }

    const setParent = (node, parent) => (node.parent = parent);
    const log = oracle.playOnRouter(
      scene,
      { ...library, EventTarget: SceneNode, InputRouter: Router, setParent },
      false,
    );
    const result = { log: log.slice(), calls };
    expectNewWidgetToWork(router, nodes[0]);
    return result;
  }

  function expectNewWidgetToWork(router, root) {
    const widget = Object.assign(new library.EventTarget(), { focusable: true });
    library.setParent(widget, root);
    const heard = [];
    for (const type of ['pointerenter', 'click', 'keydown', 'wheel']) {
      widget.addEventListener(type, () => heard.push(type));
    }
    // The scene's own listeners at the root must not capture, cancel or move the focus any more.
    for (const type of eventTypes) widget.addEventListener(type, (event) => event.stopPropagation());
    router.handle(widget, { type: 'pointermove', buttons: 0 });
    for (const pointer of [{}, finger(9, { isPrimary: true })]) {
      router.handle(widget, { type: 'pointerdown', ...pointer, buttons: 1 });
      router.handle(widget, { type: 'pointerup', ...pointer, buttons: 0 });
    }
    router.focus(widget);
    for (const type of ['keydown', 'wheel']) router.handle(widget, { type });
    expect(heard).to.deep.equal(['pointerenter', 'click', 'pointerenter', 'click', 'keydown', 'wheel']);
    expect([router.hovered(), router.hovered(2), router.hovered(3)]).to.have.ordered.members([widget, null, null]);
  }

  const kinds = {
    once: (first) => (count) => count === first,
    'from then on, at one target'(first) {
      let broken;
      return (count, node) => node === (broken ??= count === first ? node : undefined);
    },
    'from then on, at every target': (first) => (count) => count >= first,
  };

  for (const hook of ['[defaultAction]', '[getTheParent]', 'isFocusable']) {
    for (const [kind, startingAt] of Object.entries(kinds)) {
      it(`loses no error and blocks nothing in the generated scenes, if ${hook} throws ${kind}`, () => {
        let played = 0;
        for (let seed = 0; seed < 60; seed++) {
          const scene = oracle.generateScene(seed);
          const { calls } = play(scene, hook, () => false);
          const { below } = oracle.createRandom(seed);
          for (let round = 0; round < Math.min(calls, 2); round++, played++) {
            const first = 1 + below(calls);
            expect(() => play(scene, hook, startingAt(first)), `seed ${seed}, call ${first}`).to.not.throw();
          }
        }
        expect(played).to.be.above(60);
      }).timeout(slowTimeout);
    }
  }

  it('gives the generated scenes the same events if isFocusable throws as if it said no', () => {
    for (let seed = 0; seed < 60; seed++) {
      const scene = oracle.generateScene(seed);
      scene.steps = scene.steps.filter((step) => !('node' in step));
      scene.reactions = scene.reactions.filter(({ action }) => action !== 'focus');
      const { log } = play(scene, 'isFocusable', () => true);
      for (const node of scene.nodes.slice(1)) node.focusable = false;
      expect(log, `seed ${seed}`).to.deep.equal(play(scene, 'isFocusable', () => false).log);
    }
  }).timeout(slowTimeout);

  describe('on a stage', () => {
    let root, a, b, input, take, click;
    beforeEach(() => ({ root, a, b, input, take, click } = createStage()));
    const destroy = (node) => (node[getTheParent] = fail);
    const refuse = (node, refused) => (node[defaultAction] = ({ type }) => type === refused && fail());

    it('lets the pointer move on from a destroyed widget, and then forgets that', () => {
      input.pointerMove(a);
      destroy(a);
      take();
      expectOneError(() => input.pointerMove(b));
      input.pointerMove(b);
      expect(take()).to.deep.equal(['over b', 'enter b', 'move b', 'move b']);
    });

    it('sends the keys of a destroyed widget to the root', () => {
      input.focus(a);
      destroy(a);
      take();
      expectOneError(() => input.keyDown());
      input.keyUp();
      expect([take(), input.focused]).to.deep.equal([['keydown root', 'keyup root'], null]);
    });

    for (const [name, pointer] of Object.entries({ mouse: {}, finger: finger(2) })) {
      it(`ends the press of a ${name} whose widget destroys itself in pointerup`, () => {
        a.addEventListener('pointerup', () => destroy(a));
        input.pointerDown(a, pointer);
        expectOneError(() => input.pointerUp(a, pointer));
        input.keyDown();
        input.wheel(b);
        click(b, finger(3));
        expect(take(/key|wheel|click/)).to.deep.equal(['keydown root', 'wheel b', 'click b']);
      });
    }

    it('takes a destroyed hit for the background, so that the root hears the release', () => {
      input.pointerDown(b);
      destroy(a);
      take();
      expectOneError(() => input.pointerUp(a));
      expect(take()).to.deep.equal(['out b', 'leave b', 'over root', 'up root', 'click root']);
    });

    it('gives a destroyed widget neither the focus nor the capture', () => {
      input.pointerDown(b);
      destroy(a);
      expectOneError(() => input.focus(a));
      expectOneError(() => input.setPointerCapture(a, 1));
      expect([input.focused, input.hasPointerCapture(a, 1)]).to.have.ordered.members([b, false]);
    });

    for (const [name, ask] of Object.entries({
      hovered: () => input.hovered(),
      focused: () => input.focused,
      hasPointerCapture: () => input.hasPointerCapture(a, 1),
      releasePointerCapture: () => input.releasePointerCapture(a, 1),
    })) {
      it(`has ${name} throw the error, and leave none for a later call`, () => {
        input.pointerDown(a);
        input.setPointerCapture(a, 1);
        destroy(a);
        expectOneError(ask);
        delete a[getTheParent];
        expect(attempt(() => input.keyDown())).to.equal(0);
      });
    }

    it('skips only the event whose hook throws, and does not send it later', () => {
      input.pointerMove(a);
      refuse(a, 'pointerout');
      refuse(b, 'pointerenter');
      take();
      expect(attempt(() => input.pointerMove(b))).to.equal(2);
      input.pointerMove(b);
      expect(take()).to.deep.equal(['leave a', 'over b', 'move b', 'move b']);
    });

    it('moves the focus though blur is skipped', () => {
      input.focus(a);
      refuse(a, 'blur');
      take();
      expectOneError(() => input.focus(b));
      expect([take(), input.focused]).to.deep.equal([['focusout a', 'focus b', 'focusin b'], b]);
    });

    it('still runs the calls that listeners have made', () => {
      a.addEventListener('pointerover', () => input.keyDown({ key: 'a' }));
      refuse(a, 'pointermove');
      expectOneError(() => input.pointerMove(a));
      expect(take(/key/)).to.deep.equal(['keydown root']);
    });

    it('throws the error of a focus() to the listener that called it', () => {
      refuse(b, 'focus');
      root.addEventListener('keydown', () => input.focus(b));
      input.keyDown();
      expect([takeErrors(), uncaught, input.focused]).to.deep.equal([thrown, [], b]);
      expect(thrown).to.have.length(1);
    });

    it('ends a focus that two listeners pass to each other for ever', () => {
      a.addEventListener('focus', () => input.focus(b));
      b.addEventListener('focus', () => input.focus(a));
      input.focus(a);
      expect([takeErrors().map(({ name }) => name), uncaught]).to.deep.equal([['RangeError'], []]);
    });
  });
});
