// Seeded sequences of raw input that no host would send whole: any event may be missing, repeated or out of order.
import { expect } from 'chai';
import { oracle } from '../../support/oracle/scripts.mjs';
import { createStage, eventTypes } from '../../support/stage.mjs';
import { slowTimeout } from '../../support/timeouts.mjs';

const types = [
  ...['pointermove', 'pointermove', 'pointerdown', 'pointerdown', 'pointerdown', 'pointerup', 'pointercancel'],
  ...['pointerleave', 'wheel', 'contextmenu', 'keydown', 'blur', 'focus'],
];
const ids = [0, 1, 2, 3, 4, 5, 6];

/** Returns a stage in whatever state the sequence has left it. */
function disturb(seed) {
  const { below, chance, pick } = oracle.createRandom(seed * 7919 + 3);
  const stage = createStage();
  const { root, a, b, input } = stage;
  let isDisturbing = true;
  for (const type of eventTypes.filter((type) => type.includes('pointer'))) {
    root.addEventListener(
      type,
      ({ pointerId }) => isDisturbing && chance(25) && input.setPointerCapture(pick([root, a, b]), pointerId),
      true,
    );
  }
  for (let count = 1 + below(15); count > 0; count--) {
    const type = pick(types);
    input.handle(pick([root, a, b, null]), {
      type,
      pointerId: pick([undefined, 0, 1, 1, 2, 3]),
      pointerType: pick([undefined, 'mouse', 'mouse', 'touch', 'touch', 'pen']),
      isPrimary: pick([undefined, true, false]),
      button: pick([undefined, 0, 0, 1, 2, /down|up/.test(type) ? 5 : -1]),
      buttons: pick([undefined, undefined, 0, 1, 2, 3, 4]),
      clientX: pick([undefined, 0, 100]),
      clientY: 0,
    });
  }
  isDisturbing = false;
  return stage;
}

const capturingIds = ({ root, a, b, input }) =>
  ids.filter((id) => [root, a, b].some((target) => input.hasPointerCapture(target, id)));

describe('after any sequence of raw input, however incomplete', () => {
  const seeds = Array.from({ length: 600 }, (_, seed) => seed);

  for (const pointer of [
    { pointerType: 'mouse' },
    { pointerType: 'mouse', pointerId: 1 },
    { pointerType: 'pen', pointerId: 2 },
    { pointerType: 'touch', pointerId: 3, isPrimary: true },
  ]) {
    it(`a move with no buttons and a plain click give one click, and leave no capture, for ${JSON.stringify(pointer)}`, () => {
      let wereCaptured = 0;
      for (const seed of seeds) {
        const stage = disturb(seed);
        const { a, b, input, takeEvents } = stage;
        if (capturingIds(stage).length > 0) wereCaptured++;
        takeEvents();
        input.handle(a, { type: 'pointermove', ...pointer, buttons: 0 });
        input.handle(b, { type: 'pointerdown', ...pointer });
        input.handle(b, { type: 'pointerup', ...pointer });
        const events = takeEvents(/pointerdown|pointerup|^click|auxclick/);
        expect(
          events.map(({ type, target, pointerType }) => `${type} ${target.name} ${pointerType}`),
          `seed ${seed}`,
        ).to.deep.equal(['pointerdown', 'pointerup', 'click'].map((type) => `${type} b ${pointer.pointerType}`));
        expect(capturingIds(stage), `seed ${seed}`).to.not.include(events[0].pointerId);

        // The other pointers may really be held, until they too say otherwise.
        for (const pointerId of ids) input.handle(null, { type: 'pointermove', pointerId, buttons: 0 });
        expect([capturingIds(stage), ids.filter((id) => input.hovered(id))], `seed ${seed}`).to.deep.equal([[], []]);
      }
      expect(wereCaptured).to.be.above(seeds.length / 3);
    }).timeout(slowTimeout);
  }
});
