// The methods that take any input, the context menu, and the router as a class.
import { reactive } from '@vue/reactivity';
import { expect } from 'chai';
import { EventTarget } from 'event-target-tree';
import { InputRouter, PointerEvent } from 'event-target-tree/input';
import { createStage, eventTypes } from '../../support/stage.mjs';

describe("a router's handle", () => {
  let root, a, b, input, take, takeEvents;
  beforeEach(() => ({ root, a, b, input, take, takeEvents } = createStage()));
  const cancelable = ['pointermove', 'pointerdown', 'pointerup', 'wheel', 'contextmenu', 'keydown', 'keyup'];

  it('dispatches what the type calls for, with its fields and its data', () => {
    for (const type of [...cancelable, 'pointercancel']) {
      expect(input.handle(a, { type, altKey: true }, type)).to.equal(true);
      const [event] = takeEvents(new RegExp(`^${type}$`));
      expect([event.target.name, event.altKey, input.dataOf(event)]).to.deep.equal(['a', true, type]);
    }
  });

  it('returns false if the main event was canceled', () => {
    for (const type of eventTypes) root.addEventListener(type, (event) => event.preventDefault());
    const types = [...cancelable, 'pointercancel', 'pointerleave', 'focus', 'blur'];
    expect(types.filter((type) => !input.handle(a, { type }))).to.deep.equal(cancelable);
  });

  it('returns true for a call that has to wait, even if that is canceled later', () => {
    const results = [];
    root.addEventListener('keyup', (event) => event.preventDefault());
    root.addEventListener('keydown', () => results.push(input.handle(null, { type: 'keyup' })));
    input.keyDown();
    expect([results, takeEvents(/keyup/)[0].defaultPrevented]).to.deep.equal([[true], true]);
  });

  it('ignores the hit of keys, cancels, leaves, blur and focus', () => {
    const stranger = new EventTarget();
    input.pointerDown(a);
    take();
    for (const type of ['keydown', 'keyup', 'blur', 'focus', 'pointercancel']) input.handle(stranger, { type }, type);
    expect(
      takeEvents(/key|blur|focus$|cancel/).map((event) => `${input.dataOf(event)} ${event.target.name}`),
    ).to.deep.equal(['keydown a', 'keyup a', 'blur a', 'focus a', 'pointercancel a']);
    input.pointerMove(b);
    take();
    input.handle(b, { type: 'pointerleave' });
    expect(take()).to.deep.equal(['out b', 'leave b', 'leave root']);
  });

  it('updates the hover for a pointerover, with its buttons and no move', () => {
    input.pointerMove(null, { pointerId: 0, buttons: 1 });
    input.handle(a, { type: 'pointerover', pointerId: 0, buttons: 0 }, 'data');
    const seen = takeEvents().map((event) => `${event.type} ${event.buttons} ${input.dataOf(event)}`);
    expect(seen).to.deep.equal(['pointerover 0 data', 'pointerenter 0 data', 'pointerenter 0 data']);
    input.handle(b, { type: 'pointerover', pointerId: 0, isOutside: true });
    input.handle(b, { type: 'pointerover', pointerId: 5, pointerType: 'touch' });
    expect(take()).to.deep.equal(['out a', 'leave a', 'leave root']);
  });

  it('ends a capture for a pointerleave only if that says so', () => {
    input.pointerDown(a);
    input.setPointerCapture(a, 1);
    input.pointerMove(b);
    input.handle(a, { type: 'pointerleave', buttons: 1 });
    expect(take(/lost|leave/)).to.deep.equal([]);
    input.handle(a, { type: 'pointerleave', buttons: 1, endsCapture: true });
    expect([take(), input.hovered()]).to.deep.equal([['lostcapture a', 'out a', 'leave a', 'leave root'], null]);
  });

  it('refuses what is no input', () => {
    expect(() => input.handle(a)).to.throw(TypeError, '"raw" must be an object');
    expect(() => input.handle(a, { type: 'mousedown' })).to.throw(
      TypeError,
      /^"raw.type" must be one of pointermove, .*, blur \(got "mousedown"\)$/,
    );
    expect(() => input.handle(undefined, { type: 'wheel' })).to.throw(TypeError, '"hit"');
    expect(take()).to.deep.equal([]);
  });
});

describe("a router's contextMenu", () => {
  let a, b, input, take, takeEvents;
  beforeEach(() => ({ a, b, input, take, takeEvents } = createStage()));

  it("is the mouse's secondary button by default, and changes no hover or focus", () => {
    input.contextMenu(null);
    input.contextMenu(a, { clientX: 4 });
    const [event, ...others] = takeEvents();
    expect(event)
      .to.be.instanceOf(PointerEvent)
      .and.include({ target: a, button: 2, buttons: 0, which: 3, pointerId: 1, pointerType: 'mouse', clientX: 4 });
    expect([others, input.hovered(), input.focused]).to.deep.equal([[], null, null]);
  });

  it('goes to the target that has the capture, and tells of that pointer', () => {
    input.pointerDown(a, { button: 2, pointerId: 7, pointerType: 'pen' });
    input.setPointerCapture(b, 7);
    take();
    input.contextMenu(a, { pointerId: 7 });
    expect(takeEvents()[0]).to.include({ target: b, buttons: 2, pointerType: 'pen' });
  });

  it('may come from the keyboard, with no button', () => {
    input.contextMenu(a, { button: -1 });
    expect(takeEvents()[0]).to.include({ button: -1, which: 0 });
  });
});

describe('the class InputRouter', () => {
  function expectToWork({ a, take }, input) {
    input.handle(a, { type: 'pointerdown' });
    input.setPointerCapture(a, 1);
    input.pointerUp(null);
    input.keyDown();
    expect(take(/capture|click|key/)).to.deep.equal(['gotcapture a', 'lostcapture a', 'click a', 'keydown a']);
    expect(input.focused).to.equal(a);
  }

  it('has no member that its declarations do not show', () => {
    expect(Object.getOwnPropertyNames(createStage().input)).to.deep.equal([]);
    expect(Object.getOwnPropertyNames(InputRouter.prototype)).to.have.members([
      ...['constructor', 'handle', 'dataOf', 'pointerMove', 'pointerDown', 'pointerUp', 'pointerCancel', 'updateHover'],
      ...['hovered', 'wheel', 'contextMenu', 'keyDown', 'keyUp', 'focused', 'focus'],
      ...['setPointerCapture', 'releasePointerCapture', 'hasPointerCapture'],
    ]);
  });

  it('may have a subclass with fields of any other name', () => {
    class Screen extends InputRouter {
      w = 80;
      h = 24;
      scene = 1;
      pointers = 2;
      waiting = 3;
      route = 4;
    }
    const stage = createStage(Screen);
    expectToWork(stage, stage.input);
    expect({ ...stage.input }).to.include({ w: 80, h: 24, scene: 1, pointers: 2, waiting: 3, route: 4 });
  });

  for (const [how, wrap] of Object.entries({
    'behind a Proxy': (input) => new Proxy(input, {}),
    "behind Vue's deep proxy": reactive,
    'once frozen': Object.freeze,
  })) {
    it(`works ${how}`, () => {
      const stage = createStage();
      // Vue wraps what a getter returns unless it is frozen, and this spec is about the router.
      Object.freeze(stage.a);
      expectToWork(stage, wrap(stage.input));
    });
  }

  it('refuses a method that has lost its receiver', () => {
    const { keyDown } = createStage().input;
    expect(() => keyDown()).to.throw(TypeError, '"this" must be an InputRouter');
    expect(() => keyDown.call({})).to.throw(TypeError, '"this" must be an InputRouter');
  });
});
