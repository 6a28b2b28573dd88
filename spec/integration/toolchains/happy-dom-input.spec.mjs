// observeInput on an element of happy-dom, which has pointer capture but no layout.
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { Window } from 'happy-dom';
import { requireFreshBuild } from '../../support/freshness.mjs';

requireFreshBuild();
const load = createRequire(import.meta.url);
const { EventTarget } = load('../../../dist/node/index.js');
const { InputRouter, observeInput } = load('../../../dist/node/input.js');

describe('observeInput under happy-dom', () => {
  it('makes a click of a press and a release', () => {
    const { document, PointerEvent } = new Window();
    const canvas = document.body.appendChild(document.createElement('canvas'));
    const stage = new EventTarget();
    const input = new InputRouter(stage);
    const seen = [];
    for (const type of ['pointerdown', 'pointerleave', 'pointerup', 'click']) {
      stage.addEventListener(type, ({ offsetX }) => seen.push(`${type} ${offsetX}`));
    }
    observeInput(canvas, (raw) => input.handle(stage, raw));

    const mouse = { pointerId: 1, pointerType: 'mouse', clientX: 30, clientY: 30, offsetX: 20 };
    canvas.dispatchEvent(new PointerEvent('pointerdown', { ...mouse, buttons: 1 }));
    expect(canvas.hasPointerCapture(1)).to.equal(true);
    canvas.dispatchEvent(new PointerEvent('pointerup', mouse));
    expect(seen).to.deep.equal(['pointerdown 20', 'pointerup 20', 'click 20']);
  });
});
