// examples/canvas, under Chromium's real mouse, touch and keys. With CANVAS_SCREENSHOT set to a path, this also takes its picture.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { launchChromium } from '../../support/chromium.mjs';
import { root } from '../../support/process.mjs';

describe('the canvas example', () => {
  let server, url, browser, page, session, errors;
  before(async () => {
    server = spawn(process.execPath, ['examples/canvas/serve.mjs'], { cwd: root });
    url = String((await once(server.stdout, 'data'))[0]).trim();
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 950, height: 500 }, hasTouch: true });
    session = await page.context().newCDPSession(page);
    page.on('pageerror', (error) => errors.push(error));
  });
  beforeEach(async () => {
    errors = [];
    await page.mouse.move(0, 0);
    await page.goto(url);
    await page.waitForSelector('#worker output:not(:empty)');
    // A new page drops input until it has been drawn.
    await page.screenshot();
  });
  afterEach(() => expect(errors).to.deep.equal([]));
  after(async () => {
    server.kill();
    await browser?.close();
  });

  /** Gives `at`, which turns a point of one canvas into a point of the page, and `shows`, which awaits its status. */
  async function useCanvas(id) {
    const { x: left, y: top } = await page.locator(`#${id} canvas`).boundingBox();
    const output = page.locator(`#${id} output`);
    return {
      at: (x, y) => [Math.ceil(left) + x, Math.ceil(top) + y],
      async shows(...parts) {
        const pattern = new RegExp(parts.map((part) => `(?=[^]*${part}\\b)`).join(''));
        await output
          .filter({ hasText: pattern })
          .waitFor({ timeout: 10000 })
          .catch(async () => expect(await output.textContent()).to.match(pattern));
      },
    };
  }

  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });

  async function swipe(from, to) {
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchEnd');
  }

  for (const id of ['page', 'worker']) {
    describe(`in the ${id}`, () => {
      let at, shows;
      beforeEach(async () => ({ at, shows } = await useCanvas(id)));

      it('hovers and clicks a button, and gives it the keys', async () => {
        await page.mouse.move(...at(70, 40));
        await shows('hovered: Add', 'focused: none');
        expect(await page.locator(`#${id} canvas`).evaluate(({ style }) => style.cursor)).to.equal('pointer');
        await page.mouse.click(...at(70, 40));
        await shows('focused: Add', 'rows: 21', 'selected: Row 21');
        await page.keyboard.press('Enter');
        await shows('rows: 22');
        await page.mouse.move(5, 5);
        await shows('hovered: none');
      });

      it('takes the focus from a button that disables itself', async () => {
        await page.mouse.click(...at(340, 65));
        await page.keyboard.press('ArrowDown');
        await shows('focused: list', 'selected: Row 3');
        await page.mouse.click(...at(190, 40));
        await shows('focused: none', 'selected: none', 'rows: 19');
      });

      it('drags beyond the canvas, and gives keys to a box that canceled its press', async () => {
        await page.mouse.move(...at(50, 130));
        await page.mouse.down();
        await page.mouse.move(...at(110, -40));
        await shows('hovered: box', 'box: 100 0');
        await page.mouse.up();
        await page.keyboard.press('ArrowDown');
        await shows('hovered: none', 'focused: box', 'box: 100 10');
      });

      it('ends a drag whose release was lost, and one with a second button', async () => {
        const send = (type, [x, y], button, buttons) =>
          session.send('Input.dispatchMouseEvent', { type, x, y, button, buttons, clickCount: 1 });
        await send('mousePressed', at(50, 130), 'right', 2);
        await send('mouseMoved', at(70, 40), 'none', 0);
        await shows('hovered: Add', 'box: 40 120');

        await page.mouse.move(...at(50, 130));
        await page.mouse.down();
        await page.mouse.move(...at(60, 140));
        await shows('box: 50 130');
        await page.mouse.down({ button: 'right' });
        await shows('box: 40 120');
        await page.mouse.up({ button: 'right' });
        await page.mouse.up();
        await page.mouse.click(...at(70, 40));
        await shows('rows: 21', 'box: 50 130');
      });

      it('scrolls the list under a mouse at rest, and not the page', async () => {
        await page.evaluate("document.body.style.height = '2000px'");
        await page.mouse.move(...at(340, 35));
        await shows('hovered: Row 1');
        await page.mouse.wheel(0, 90);
        await shows('hovered: Row 4');
        await page.screenshot();
        expect(await page.evaluate('scrollY')).to.equal(0);
      });

      it('hovers the row that takes the place of a removed one', async () => {
        await page.mouse.click(...at(340, 35));
        await swipe(at(190, 40), at(190, 40));
        await shows('rows: 19', 'hovered: Row 2');
      });

      it('takes swipes, two fingers and a tap that slips', async () => {
        await swipe(at(340, 200), at(340, 80));
        await touch('touchStart', at(70, 40));
        await touch('touchStart', at(70, 40), at(100, 40));
        await touch('touchEnd');
        await swipe(at(50, 130), at(80, 170));
        await shows('focused: box', 'selected: none', 'rows: 20', 'box: 70 160');
        await swipe(at(340, 35), at(340, 35));
        await shows('hovered: none', 'focused: list', 'selected: Row 5');
        await swipe(at(123, 40), at(126, 40));
        await shows('focused: Add', 'rows: 21');
      });

      it('keeps the keys in its text field through a second tap', async () => {
        for (const [index, letter] of ['a', 'b'].entries()) {
          await swipe(at(40 + 60 * index, 85), at(40 + 60 * index, 85));
          await shows('focused: field');
          await page.keyboard.press(letter);
        }
        await shows('text: ab');
      });

      it('gives the focus back to its widget when the canvas gets it back', async () => {
        await page.mouse.click(...at(50, 130));
        await shows('focused: box');
        await page.keyboard.press('Tab');
        await shows('focused: none');
        await page.keyboard.press('Shift+Tab');
        await page.keyboard.press('ArrowRight');
        await shows('focused: box', 'box: 50 120');
      });
    });
  }

  it('draws in both', async () => {
    for (const id of ['page', 'worker']) {
      const { at } = await useCanvas(id);
      const awaitRowColor = (color) =>
        page.waitForFunction(`{
          const context = new OffscreenCanvas(1, 1).getContext('2d');
          context.drawImage(document.querySelector('#${id} canvas'), -275, -95);
          context.getImageData(0, 0, 1, 1).data.join() === '${color}';
        }`);
      await awaitRowColor('255,255,255,255');
      await page.mouse.click(...at(340, 95));
      await awaitRowColor('36,87,214,255');
    }

    if (!process.env.CANVAS_SCREENSHOT) return;
    const first = await useCanvas('page');
    await page.mouse.click(...first.at(60, 85));
    await page.keyboard.insertText('café');
    const { at, shows } = await useCanvas('worker');
    await swipe(at(80, 160), at(100, 200));
    await page.mouse.click(...at(205, 85));
    await page.mouse.move(...at(340, 180));
    await page.mouse.wheel(0, 45);
    await shows('hovered: Row 7');
    await page.screenshot({ path: process.env.CANVAS_SCREENSHOT });
  });

  it('is served with nothing else of the checkout', async () => {
    const statusOf = async (path) => (await fetch(new URL(path, url))).status;
    const paths = ['scene.mjs', 'missing.mjs', '/package.json', '/examples/..%2Fpackage.json'];
    expect(await Promise.all(paths.map(statusOf))).to.deep.equal([200, 404, 404, 404]);
  });
});
