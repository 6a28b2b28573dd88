import { expect } from 'chai';
import { setParent } from 'event-target-tree';
import { createStage, finger } from '../../support/stage.mjs';

describe("a router's fingers", () => {
  let a, b, input, take, takeEvents, click;
  beforeEach(() => ({ a, b, input, take, takeEvents, click } = createStage()));
  const at = (pointerId, clientX, clientY = 0) => finger(pointerId, { clientX, clientY, timeStamp: pointerId });

  it('have no events once they have lifted, and do not keep the next one from tapping', () => {
    click(a, finger(2));
    take();
    for (const buttons of [undefined, 0, 1]) expect(input.pointerMove(a, finger(2, { buttons }))).to.equal(true);
    expect(input.pointerUp(a, finger(2))).to.equal(true);
    expect(input.pointerCancel(finger(2))).to.equal(true);
    input.updateHover(a, finger(2));
    input.updateHover(a, { pointerType: 'touch' });
    input.updateHover(a, { pointerId: 2 });
    expect([take(), input.hovered(2)]).to.deep.equal([[], null]);
    click(b, finger(3));
    const events = takeEvents(/down|click/);
    expect(events.map(({ type }) => type)).to.deep.equal(['pointerdown', 'click']);
    expect(events[0].isPrimary).to.equal(true);
  });

  for (const [sign, act] of Object.entries({
    'a move with no buttons': () => input.pointerMove(a, finger(2, { buttons: 0 })),
    'a new primary finger': () => input.pointerDown(null, finger(3, { isPrimary: true })),
    'its own next press': () => input.pointerDown(null, finger(2)),
  })) {
    it(`leave without a click when ${sign} shows that their release was lost`, () => {
      input.pointerDown(a, finger(2));
      input.pointerMove(a, finger(2, { pressure: 1, clientX: 7 }));
      take();
      expect(act()).to.equal(true);
      expect(
        takeEvents().map(({ type, pointerId, buttons, pressure, clientX }) => [
          type,
          pointerId,
          buttons,
          pressure,
          clientX,
        ]),
      ).to.deep.equal(
        ['lostpointercapture', 'pointerout', 'pointerleave', 'pointerleave'].map((type) => [type, 2, 0, 0, 7]),
      );
      expect(input.hasPointerCapture(a, 2)).to.equal(false);
    });
  }

  it('click where they landed, after a slip onto a neighbor', () => {
    input.pointerDown(a, { ...at(2, 98), offsetX: 8 });
    input.pointerMove(b, at(2, 101));
    input.pointerUp(b, { ...at(2, 101), offsetX: 11, shiftKey: true });
    const [tap, ...others] = takeEvents(/click/);
    expect(tap).to.include({ target: a, clientX: 98, offsetX: 8, shiftKey: true });
    expect([others, input.focused.name]).to.deep.equal([[], 'a']);
  });

  it('tap on the same target, if the press or the release lacks a coordinate', () => {
    const place = { clientX: 1, clientY: 1 };
    for (const partial of [{ clientX: 1 }, { clientY: 1 }]) {
      for (const [down, up] of [
        [partial, place],
        [place, partial],
      ]) {
        input.pointerDown(a, finger(2, down));
        input.pointerUp(a, finger(2, up));
        expect(takeEvents(/^click/)[0]).to.include({ target: a, ...place });
        input.pointerDown(a, finger(2, down));
        input.pointerUp(b, finger(2, up));
        expect(take(/click/)).to.deep.equal([]);
      }
    }
  });

  it('tap within 15 pixels, whether or not a move was reported', () => {
    const taps = (x, y) => {
      input.pointerDown(a, at(2, 0));
      input.pointerUp(a, at(2, x, y));
      return take(/^click/).length === 1;
    };
    expect([taps(15, 0), taps(0, -15), taps(-16, 0), taps(0, 16)]).to.deep.equal([true, true, false, false]);
  });

  for (const [gesture, act] of Object.entries({
    'a swipe that comes back': () => {
      input.pointerMove(a, at(3, 50));
      input.pointerUp(a, at(3, 0));
    },
    'a two-finger press': () => {
      click(a, at(4, 0));
      input.pointerUp(a, at(3, 0));
    },
    'a canceled touch': () => input.pointerCancel(finger(3)),
    'a long press that opened a menu': () => {
      input.contextMenu(a, at(3, 0));
      input.pointerUp(a, at(3, 0));
    },
  })) {
    it(`make no click of ${gesture}, nor a double click of the taps around it`, () => {
      click(a, at(2, 0));
      input.pointerDown(a, at(3, 0));
      act();
      click(a, at(5, 0));
      expect(takeEvents(/click/).map(({ type, detail }) => `${type} ${detail}`)).to.deep.equal(['click 1', 'click 1']);
    });
  }

  it('are canceled at the former parent of a target that was removed', () => {
    for (const hasMoved of [false, true]) {
      const { b, input, take } = createStage();
      input.pointerDown(b, finger(2));
      if (hasMoved) input.pointerMove(b, finger(2));
      setParent(b, null);
      take();
      input.pointerCancel(finger(2));
      expect(take(/pointer(over|cancel|out|leave)/)).to.deep.equal([
        'over root',
        'cancel root',
        'out root',
        'leave root',
      ]);
    }
  });

  describe('and other pointers', () => {
    const takePointers = (pattern) =>
      takeEvents(pattern).map(({ type, pointerType, pointerId }) => `${type} ${pointerType} ${pointerId}`);

    it('are told apart by their type where they have no id', () => {
      input.pointerMove(a);
      input.pointerDown(b, { pointerType: 'touch' });
      input.pointerMove(b, { pointerType: 'pen' });
      input.pointerMove(a);
      input.pointerUp(b, { pointerType: 'touch' });
      input.pointerMove(b, { pointerType: 'pen' });
      expect(takePointers(/down|move|up|click/)).to.deep.equal([
        'pointermove mouse 1',
        'pointerdown touch 2',
        'pointermove pen 3',
        'pointermove mouse 1',
        'pointerup touch 2',
        'click touch 2',
        'pointermove pen 3',
      ]);
    });

    it('have the id 1 if they come first, and need not repeat their type', () => {
      input.pointerDown(a, { pointerType: 'touch' });
      input.pointerUp(a);
      expect(takePointers(/down|up/)).to.deep.equal(['pointerdown touch 1', 'pointerup touch 1']);
    });

    it('are not confused with one that has an id of its own', () => {
      input.pointerMove(a, { pointerId: 5 });
      input.pointerMove(b);
      expect(takePointers(/move/)).to.deep.equal(['pointermove mouse 5', 'pointermove mouse 1']);
      expect([input.hovered().name, input.hovered(5).name]).to.deep.equal(['b', 'a']);
    });

    it('are named by their type alone, if they have the id 1 or none', () => {
      input.pointerMove(a, { pointerId: 1, pointerType: 'pen' });
      input.pointerMove(a, { pointerType: 'mouse' });
      input.updateHover(b, { pointerType: 'pen' });
      input.pointerMove(null);
      expect([input.hovered(1).name, input.hovered(2)]).to.deep.equal(['b', null]);
    });

    it('do not end each other by pressing', () => {
      input.pointerDown(a, finger(2));
      click(b, { pointerType: 'mouse', isPrimary: true });
      input.pointerUp(a, finger(2));
      expect(take(/click/)).to.deep.equal(['click b', 'click a']);
    });

    it('take over the id of a pointer of another type', () => {
      input.pointerMove(a, { pointerId: 0, pointerType: 'mouse' });
      take();
      input.pointerDown(b, finger(0));
      expect(takePointers(/out|down/)).to.deep.equal(['pointerout mouse 0', 'pointerdown touch 0']);
    });
  });
});
