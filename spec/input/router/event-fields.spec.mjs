// The fields that the router works out, and the engine's data.
import { expect } from 'chai';
import { Event, setParent } from 'event-target-tree';
import { InputRouter, KeyboardEvent, PointerEvent, WheelEvent } from 'event-target-tree/input';
import { survivors } from '../../support/memory.mjs';
import { createStage } from '../../support/stage.mjs';

describe("a router's events", () => {
  let root, a, b, input, take, takeEvents, click;
  beforeEach(() => ({ root, a, b, input, take, takeEvents, click } = createStage()));
  const takeField = (name, pattern) => takeEvents(pattern).map((event) => `${event.type} ${event[name]}`);

  it('have a which that follows the button or the key', () => {
    input.pointerMove(a);
    click(a, { button: 2 });
    input.keyDown({ keyCode: 65 });
    input.keyDown(new KeyboardEvent('keydown', { keyCode: 66 }));
    input.keyUp({ keyCode: 65, which: 97 });
    input.keyUp();
    expect(takeField('which', /move|down|click|key/)).to.deep.equal([
      ...['pointermove 0', 'pointerdown 3', 'auxclick 3'],
      ...['keydown 65', 'keydown 66', 'keyup 97', 'keyup 0'],
    ]);
  });

  it('keep an unknown pointerType, whose pointer is the mouse', () => {
    click(a, { pointerType: '' });
    input.contextMenu(a, { pointerType: '' });
    expect([...new Set(takeEvents(/pointer|click|menu/).map(({ pointerType }) => pointerType))]).to.deep.equal(['']);
    expect(input.hovered()).to.equal(a);
    input.pointerMove(a);
    expect(takeField('pointerType')).to.deep.equal(['pointermove mouse']);
  });

  it("keep the input's timeStamp", () => {
    const [key, wheel] = [new KeyboardEvent('keyup'), new WheelEvent('wheel')];
    input.keyDown({ timeStamp: 0 });
    input.wheel(a, { timeStamp: 6 });
    input.keyUp(key);
    input.wheel(a, wheel);
    expect(takeEvents().map(({ timeStamp }) => timeStamp)).to.deep.equal([0, 6, key.timeStamp, wheel.timeStamp]);
  });

  it('have the present time if the input has none, as focus events always do', () => {
    const before = new Event('x').timeStamp;
    input.focus(a);
    input.keyDown();
    input.pointerDown(b, { timeStamp: -1 });
    const after = new Event('x').timeStamp;
    const events = takeEvents(/focus|blur|key/);
    expect(events).to.have.length(7);
    for (const { timeStamp } of events) expect(timeStamp).to.be.within(before, after);
  });

  for (const [name, value] of Object.entries({
    movementX: 3,
    movementY: 4,
    coalescedEvents: [{}],
    predictedEvents: [{}],
  })) {
    it(`have ${name} only in the main event`, () => {
      const init = { [name]: value, clientX: 9 };
      input.pointerDown(a);
      input.setPointerCapture(b, 1);
      take();
      input.pointerMove(a, init);
      input.pointerUp(a, init);
      input.pointerCancel();
      const events = takeEvents();
      const hasMotion = (event) =>
        event.movementX || event.movementY || event.getCoalescedEvents().length || event.getPredictedEvents().length;
      expect(events.filter(hasMotion).map(({ type }) => type)).to.deep.equal(['pointermove', 'pointerup']);
      expect(events.map(({ clientX }) => clientX)).to.deep.equal(Array(17).fill(9));
    });
  }

  it("leave the device's fields out of a click", () => {
    click(a, { pointerId: 4, pointerType: 'pen', pressure: 0.7, tiltX: 5, width: 3, screenY: 8 });
    const [press, made] = takeEvents(/down|click/);
    expect(press).to.include({ pressure: 0.7, tiltX: 5, width: 3, isPrimary: true });
    expect(made).to.include({ pointerId: 4, pointerType: 'pen', pressure: 0, tiltX: 0, width: 1, screenY: 8 });
  });

  it('ignore what else a dictionary has', () => {
    input.pointerMove(a, { detail: 4, relatedTarget: b, constructor: 1, valueOf: 2 });
    expect(takeEvents(/move/)[0]).to.include({ detail: 0, relatedTarget: null });
  });

  describe('carry the data', () => {
    const takeData = (pattern) => takeEvents(pattern).map((event) => `${event.type} ${input.dataOf(event)}`);

    it('of each kind of call, to every event that it causes', () => {
      const calls = {
        pointerMove: [a, {}],
        pointerDown: [a, {}],
        pointerUp: [a, {}],
        updateHover: [b, {}],
        wheel: [a, {}],
        contextMenu: [a, {}],
        pointerCancel: [{}],
        keyDown: [{}],
        keyUp: [undefined],
      };
      for (const [method, args] of Object.entries(calls)) {
        const data = { method };
        input[method](...args, data);
        expect([...new Set(takeEvents().map((event) => input.dataOf(event)))], method).to.have.members([data]);
      }
    });

    it('of a call that had to wait, and none for a focus() in between', () => {
      a.addEventListener('pointerdown', () => {
        input.keyDown({}, 'second');
        input.focus(b);
        input.keyUp();
      });
      input.pointerDown(a, {}, 0);
      expect(takeData(/down|up|focus$/)).to.deep.equal([
        'pointerdown 0',
        'focus undefined',
        'focus 0',
        'keydown second',
        'keyup undefined',
      ]);
    });

    it('only for the router that made them', () => {
      input.keyDown({}, 'data');
      input.keyUp({}, null);
      const [down, up] = takeEvents();
      expect(input.dataOf(down)).to.equal('data');
      for (const found of [new InputRouter(root).dataOf(down), input.dataOf(up), input.dataOf(new PointerEvent('x'))]) {
        expect(found).to.equal(undefined);
      }
      expect(() => input.dataOf('keydown')).to.throw(TypeError, '"event" must be an object');
    });

    it('which the router does not keep', async () => {
      const use = () => {
        const data = {};
        input.pointerDown(a, {}, data);
        setParent(a, null);
        take();
        return [data];
      };
      expect(await survivors(use)).to.deep.equal([]);
    });
  });
});
