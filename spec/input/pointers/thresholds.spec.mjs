import { expect } from 'chai';
import { EventTarget } from 'event-target-tree';
import { InputRouter } from 'event-target-tree/input';
import { createStage, finger } from '../../support/stage.mjs';

describe("a router's thresholds", () => {
  const at = (clientX, timeStamp = 0) => ({ clientX, clientY: 0, timeStamp });

  /** Each gesture is the inputs of a press, of its moves and of its release. Returns the count of each click. */
  function clicksOf(options, ...gestures) {
    const { a, input, takeEvents } = createStage(InputRouter, options);
    for (const gesture of gestures) {
      input.pointerDown(a, gesture[0]);
      for (const move of gesture.slice(1, -1)) input.pointerMove(a, move);
      input.pointerUp(a, gesture.at(-1));
    }
    return takeEvents(/^click/).map(({ detail }) => detail);
  }

  it('doubleClickTime is the most time between two presses', () => {
    expect(clicksOf({ doubleClickTime: 900 }, [at(0, 0)], [at(0, 900)], [at(0, 1801)])).to.deep.equal([1, 2, 1]);
  });

  it('doubleClickDistance is the most distance between those of a mouse, and not of a finger', () => {
    const options = { doubleClickDistance: 0 };
    expect(clicksOf(options, [at(0)], [at(0)], [at(1)])).to.deep.equal([1, 2, 1]);
    expect(clicksOf(options, [finger(2, at(0))], [finger(3, at(15))])).to.deep.equal([1, 2]);
  });

  it('tapDistance limits a tap and a double tap, and no mouse', () => {
    const options = { tapDistance: 2 };
    const touch = (...places) => places.map((clientX) => finger(2, at(clientX)));
    expect(clicksOf(options, touch(0, 2), touch(2), touch(5), touch(5, 8))).to.deep.equal([1, 2, 1]);
    expect(clicksOf(options, [at(0), at(1000)])).to.deep.equal([1]);
  });

  for (const pointerType of ['mouse', 'pen']) {
    it(`clickDistance takes the click from a ${pointerType} that has gone further, even if it returns`, () => {
      const drag = (...places) => places.map((clientX) => ({ pointerType, ...at(clientX) }));
      const clicks = (gesture) => clicksOf({ clickDistance: 3 }, gesture).length;
      expect([drag(0, 3), drag(0, 4), drag(0, -4, 0)].map(clicks)).to.deep.equal([1, 0, 0]);
    });
  }

  it('clickDistance holds under a capture, and not for a finger', () => {
    const { a, input, take } = createStage(InputRouter, { clickDistance: 0 });
    input.pointerDown(a, at(0));
    input.setPointerCapture(a, 1);
    input.pointerUp(a, at(1));
    expect(take(/up|click/)).to.deep.equal(['up a']);
    expect(clicksOf({ clickDistance: 0 }, [finger(2, at(0)), finger(2, at(15))])).to.deep.equal([1]);
  });

  for (const name of ['doubleClickTime', 'doubleClickDistance', 'tapDistance', 'clickDistance']) {
    it(`${name} must be a number from 0 on`, () => {
      const create = (value) => () => new InputRouter(new EventTarget(), { [name]: value });
      for (const value of ['4', null, 4n]) {
        expect(create(value)).to.throw(TypeError, `"options.${name}" must be a number`);
      }
      for (const value of [-1, NaN]) expect(create(value)).to.throw(RangeError, `"options.${name}" must be 0 or more`);
      for (const value of [0, Infinity, undefined]) expect(create(value)).to.not.throw();
    });
  }
});
