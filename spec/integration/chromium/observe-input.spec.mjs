// observeInput on a real element, with Chromium's own input.
import { expect } from 'chai';
import { modernScript } from '../../support/builds.mjs';
import { launchChromium, openPage } from '../../support/chromium.mjs';

const html = `<!doctype html>
  <body style="margin: 0; height: 2000px">
  <canvas id=canvas width=200 height=100 style="position: absolute; left: 50px; top: 50px"></canvas>
  <input id=field style="position: absolute; left: 50px; top: 200px">`;

const setup = `
  var { EventTarget: Target, InputRouter, observeInput, setParent } = EventTargetTree;
  var [stage, left, right] = ['stage', 'left', 'right'].map((name) => Object.assign(new Target(), { name }));
  setParent(left, stage);
  setParent(right, stage);
  var input = new InputRouter(stage, { isFocusable: (node) => node !== stage });
  var raws = [], seen = [];
  for (const type of ['focus', 'blur', 'keydown']) {
    stage.addEventListener(type, (event) => seen.push(type + ' ' + event.target.name), true);
  }
  var disconnect = observeInput(canvas, (raw) => {
    raws.push(structuredClone(raw));
    return input.handle(raw.offsetX < 100 ? left : right, raw);
  });`;

describe('observeInput in Chromium', () => {
  let browser, page;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser?.close());
  beforeEach(async () => {
    page = await openPage(await browser.newContext(), { '/': html });
    await page.addScriptTag({ content: `${modernScript('', '/input')};${setup}` });
    await page.screenshot();
  });
  afterEach(() => page.context().close());
  const takeSeen = () => page.evaluate('seen.splice(0)');

  it("sends each input with the browser's fields and time", async () => {
    await page.evaluate("canvas.addEventListener('keydown', (event) => (window.keyTime = event.timeStamp))");
    await page.mouse.click(60, 70, { button: 'right' });
    await page.keyboard.press('Shift+A');
    await page.mouse.wheel(0, 5);
    await page.waitForFunction("raws.at(-1).type === 'wheel'");
    const raws = Object.fromEntries((await page.evaluate('raws')).map((raw) => [raw.type, raw]));
    expect(raws).to.have.keys(
      'pointerover',
      'pointermove',
      'pointerdown',
      'focus',
      'contextmenu',
      'pointerup',
      'keydown',
      'keyup',
      'wheel',
    );
    expect(raws.pointerdown).to.include({ button: 2, buttons: 2, offsetX: 10, clientY: 70, pointerType: 'mouse' });
    expect(raws.keydown).to.include({ key: 'A', code: 'KeyA', which: 65, shiftKey: true, modifierCapsLock: false });
    expect(raws.keydown.timeStamp).to.equal(await page.evaluate('keyTime'));
    expect(raws.wheel).to.include({ deltaY: 5, offsetY: 20 });
  });

  it("cancels the browser's event only if ours was canceled", async () => {
    await page.evaluate(`
      var canceled = [];
      addEventListener('keydown', (event) => canceled.push(event.defaultPrevented));
      left.addEventListener('keydown', (event) => event.key === 'a' && event.preventDefault());`);
    await page.mouse.click(60, 60);
    await page.keyboard.type('ab');
    expect(await page.evaluate('canceled')).to.deep.equal([true, false]);
  });

  it('brings keys to a target that cancels its press and focuses itself, with no focus ring', async () => {
    await page.evaluate("left.addEventListener('pointerdown', (event) => [event.preventDefault(), input.focus(left)])");
    await page.mouse.click(60, 60);
    expect(await page.evaluate("canvas.matches(':focus-visible')")).to.equal(false);
    await page.keyboard.press('a');
    expect(await takeSeen()).to.deep.equal(['focus left', 'keydown left']);
  });

  it('gives the focus back after a switch to another tab', async () => {
    await page.mouse.click(60, 60);
    // Playwright has every page believe that it is in front. Switching that on and off again undoes it.
    const session = await page.context().newCDPSession(page);
    for (const enabled of [true, false]) await session.send('Emulation.setFocusEmulationEnabled', { enabled });
    const awaitRaw = (type) => page.waitForFunction(`raws.at(-1).type === '${type}'`, null, { polling: 20 });
    await (await page.context().newPage()).bringToFront();
    await awaitRaw('blur');
    expect(await takeSeen()).to.deep.equal(['focus left', 'blur left']);
    await page.bringToFront();
    await awaitRaw('focus');
    await page.keyboard.press('a');
    expect(await takeSeen()).to.deep.equal(['focus left', 'keydown left']);
  });

  it('does not give it back on the way to a pressed target', async () => {
    await page.mouse.click(60, 60);
    await page.click('#field');
    await page.mouse.click(160, 60);
    expect(await takeSeen()).to.deep.equal(['focus left', 'blur left', 'focus right']);
  });

  it('lets a listener hand the focus to another element', async () => {
    await page.evaluate("left.addEventListener('pointerdown', (event) => [event.preventDefault(), field.focus()])");
    await page.mouse.click(60, 60);
    await page.keyboard.type('a');
    expect([await page.inputValue('#field'), await takeSeen()]).to.deep.equal(['a', []]);
  });

  it('takes an event that a script made, whose pointer cannot be captured', async () => {
    await page.evaluate("canvas.dispatchEvent(new PointerEvent('pointerdown', { pointerId: 77, clientX: 60 }))");
    expect(await takeSeen()).to.deep.equal(['focus left']);
  });

  it("gives the tree each point of a pen's fast stroke, also when the browser's event is the init", async () => {
    await page.evaluate(`
      var paper = new Target(), direct = new InputRouter(paper);
      canvas.addEventListener('pointermove', (event) => direct.pointerMove(paper, event));
      var strokes = [canvas, stage, paper].map((target) => {
        const stroke = { points: [], predicted: [] };
        const read = ({ offsetX, pressure, tiltX, pointerType, timeStamp }) => [offsetX, pressure, tiltX, pointerType, timeStamp];
        target.addEventListener('pointermove', (event) => {
          stroke.points.push(...event.getCoalescedEvents().map(read));
          stroke.predicted.push(...event.getPredictedEvents().map(read));
        });
        return stroke;
      });`);
    const session = await page.context().newCDPSession(page);
    const pen = { pointerType: 'pen', button: 'left', buttons: 1, y: 60 };
    const send = (type, step) =>
      session.send('Input.dispatchMouseEvent', { ...pen, type, x: 60 + 5 * step, force: step / 32, tiltX: step });
    await send('mousePressed', 0);
    await Promise.all(Array.from({ length: 30 }, (_, index) => send('mouseMoved', index + 1)));
    const [ofBrowser, ...ours] = await page.evaluate('strokes');
    expect(ofBrowser.points).to.have.length(30);
    expect(ours).to.deep.equal([ofBrowser, ofBrowser]);
  });

  it('lets a finger scroll the page if a style sheet says so', async () => {
    await page.addStyleTag({ content: 'canvas { touch-action: pan-y }' });
    await page.evaluate('disconnect(); void observeInput(canvas, (raw) => void raws.push(raw))');
    await page.screenshot();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 100, y: 140 }] });
    for (const y of [110, 80, 50]) {
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 100, y }] });
    }
    await page.waitForFunction("scrollY > 0 && raws.some(({ type }) => type === 'pointercancel')");
  });

  it("makes events whose which and pen angles are those of Chromium's constructors", async () => {
    const [theirs, ours] = await page.evaluate(`[window, EventTargetTree].map((classes) => [
      ...[{}, { button: 2 }, { button: -1 }].map((init) => new classes.PointerEvent('x', init).which),
      ...['UIEvent', 'MouseEvent', 'WheelEvent', 'KeyboardEvent'].map((name) => new classes[name]('x', { keyCode: 65 }).which),
      ...[{ tiltX: 20, tiltY: -50 }, { tiltY: 90 }, { altitudeAngle: 0.4, azimuthAngle: 4 }, { altitudeAngle: 0 }].map((init) => {
        const { tiltX, tiltY, altitudeAngle, azimuthAngle } = new classes.PointerEvent('x', init);
        return [tiltX, tiltY, altitudeAngle.toFixed(6), azimuthAngle.toFixed(6)];
      }),
    ])`);
    expect(ours).to.deep.equal(theirs);
  });

  it('is undone whole, even during a press', async () => {
    const state = '[canvas.tabIndex, getComputedStyle(canvas).touchAction, canvas.hasPointerCapture(1)]';
    await page.mouse.move(60, 60);
    await page.mouse.down();
    expect(await page.evaluate(state)).to.deep.equal([0, 'none', true]);
    await page.evaluate('disconnect(); raws.length = 0');
    expect(await page.evaluate(state)).to.deep.equal([-1, 'auto', false]);
    await page.mouse.up();
    await page.mouse.click(70, 70);
    expect(await page.evaluate('raws')).to.deep.equal([]);
  });
});
