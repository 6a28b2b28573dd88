// Hosts lose releases, and report chords in several ways.
import { expect } from 'chai';
import { createStage } from '../../support/stage.mjs';

describe("a router's buttons", () => {
  let a, b, input, take, takeEvents, click;
  beforeEach(() => ({ a, b, input, take, takeEvents, click } = createStage()));
  const takeButtons = () =>
    takeEvents(/down|move|up|click/).map(({ type, button, buttons }) => `${type} ${button} ${buttons}`);

  function holdSecondaryWithCapture() {
    input.pointerDown(a, { button: 2, buttons: 2 });
    input.setPointerCapture(a, 1);
    input.pointerMove(a, { buttons: 2 });
    take();
  }

  it('end the press and the capture, with no click, when a move shows that the release was lost', () => {
    holdSecondaryWithCapture();
    input.pointerMove(b, { buttons: 0 });
    expect(take()).to.deep.equal(['lostcapture a', 'out a', 'leave a', 'over b', 'enter b', 'move b']);
    input.pointerUp(b, { button: 2 });
    expect(take()).to.deep.equal(['up b']);
    click(b);
    expect(take(/down|up|click/)).to.deep.equal(['down b', 'up b', 'click b']);
  });

  it('do so too when the next press or release shows it', () => {
    holdSecondaryWithCapture();
    input.pointerDown(b, { button: 0, buttons: 1 });
    input.pointerUp(b, { button: 0, buttons: 0 });
    expect(take(/capture|down|up|click/)).to.deep.equal(['lostcapture a', 'down b', 'up b', 'click b']);
    holdSecondaryWithCapture();
    input.pointerUp(b, { button: 0, buttons: 0 });
    expect(take(/capture|move|up|click/)).to.deep.equal(['lostcapture a', 'up b']);
  });

  it('keep the capture while one of two is still held', () => {
    holdSecondaryWithCapture();
    input.pointerDown(a, { button: 0, buttons: 3 });
    input.pointerMove(b, { buttons: 1 });
    input.pointerUp(b, { button: 0, buttons: 0 });
    expect(take(/capture|move|up|click/)).to.deep.equal(['move a', 'move a', 'up a', 'lostcapture a', 'click a']);
  });

  it('do not count a press whose release was lost when the next press shows it, with or without buttons', () => {
    for (const [down, up] of [
      [{ buttons: 1 }, { buttons: 0 }],
      [{}, {}],
      [
        { button: 2, buttons: 2 },
        { button: 2, buttons: 0 },
      ],
    ]) {
      ({ a, input, takeEvents } = createStage());
      input.pointerDown(a, down);
      input.pointerDown(a, down);
      input.pointerUp(a, up);
      expect(takeEvents(/click/).map(({ detail }) => detail)).to.deep.equal([1]);
    }
  });

  it('do not count a press whose release was lost toward a double click', () => {
    input.pointerDown(a, { timeStamp: 0 });
    input.pointerMove(a, { buttons: 0 });
    click(a, { timeStamp: 1 });
    expect(takeEvents(/click/).map(({ detail }) => detail)).to.deep.equal([1]);
  });

  it('show a press that began outside, which can be captured and does not click', () => {
    input.pointerMove(a, { buttons: 1 });
    input.setPointerCapture(a, 1);
    expect(input.hasPointerCapture(a, 1)).to.equal(true);
    input.pointerMove(a);
    input.pointerUp(a);
    expect(takeButtons()).to.deep.equal(['pointermove -1 1', 'pointermove -1 1', 'pointerup 0 0']);
  });

  it('take a chord that comes as moves in plain dictionaries', () => {
    input.pointerDown(a, { button: 0, buttons: 1 });
    input.pointerMove(a, { button: 2, buttons: 3 });
    input.pointerMove(a, { button: 0, buttons: 2 });
    input.pointerUp(a, { button: 2, buttons: 0 });
    expect(takeButtons()).to.deep.equal([
      'pointerdown 0 1',
      'pointermove 2 3',
      'pointermove 0 2',
      'click 0 2',
      'pointerup 2 0',
    ]);
  });

  it('see no chord in a mousemove, whose button is always 0', () => {
    for (const buttons of [1, 1, 0, 2, 2]) input.pointerMove(a, { button: 0, buttons });
    expect(takeButtons()).to.deep.equal([1, 1, 0, 2, 2].map((buttons) => `pointermove -1 ${buttons}`));
  });

  it('see no chord in a move that gives only one of button and buttons', () => {
    input.pointerDown(a, { button: 0 });
    input.pointerDown(a, { button: 2 });
    take();
    input.pointerMove(a, { button: 2 });
    input.pointerMove(a, { buttons: 1 });
    expect(takeButtons()).to.deep.equal(['pointermove -1 3', 'pointermove -1 1']);
  });

  it('are counted by the router where the input has none, or contradicts itself', () => {
    input.pointerDown(a, { button: 1 });
    input.pointerDown(a, { button: 4, buttons: 0 });
    input.pointerUp(a, { button: 1, buttons: 4 });
    input.pointerUp(a, { button: 4 });
    expect(takeButtons()).to.deep.equal([
      'pointerdown 1 4',
      'pointermove 4 20',
      'pointermove 1 16',
      'auxclick 1 16',
      'pointerup 4 0',
    ]);
  });

  it("are the input's own in a wheel event", () => {
    input.pointerDown(a);
    input.wheel(a, { buttons: 0 });
    input.wheel(a, { buttons: 4 });
    expect(takeEvents(/wheel/).map(({ buttons }) => buttons)).to.deep.equal([0, 4]);
  });

  it('go up to 15', () => {
    input.pointerDown(a, { button: 15 });
    expect(takeButtons()).to.deep.equal(['pointerdown 15 32768']);
    for (const method of ['pointerDown', 'pointerUp']) {
      expect(() => input[method](a, { button: 16 })).to.throw(TypeError, 'from 0 to 15 (got 16)');
    }
  });
});
