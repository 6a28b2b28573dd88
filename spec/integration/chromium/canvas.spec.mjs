// examples/canvas, under Chromium's real mouse, touch and keys. With CANVAS_SCREENSHOT set to a path, this also takes its picture.
import { expect } from 'chai';
import { useExample } from './example.mjs';

const desktop = { width: 950, height: 520 };
const colors = {
  paper: '255,255,255,255',
  selection: '179,209,255,255',
  blue: '36,87,214,255',
  hovered: '23,60,156,255',
  pressed: '11,31,87,255',
};

describe('the canvas example', () => {
  const example = useExample('canvas', { hasTouch: true });
  let page, session;
  before(async () => {
    ({ page } = example);
    session = await page.context().newCDPSession(page);
  });
  beforeEach(async () => {
    await page.setViewportSize(desktop);
    await page.mouse.move(0, 0);
    await page.goto(example.url);
    await untilDrawn();
  });

  /** A new page drops input until it has been drawn. */
  async function untilDrawn() {
    await page.waitForSelector('#worker output:not(:empty)');
    await page.screenshot();
  }

  /**
   * Gives `at`, which turns a point of one scene into a point of the page, `shows`, which awaits the scene's status, and
   * `paints`, which awaits the color of one of its pixels.
   */
  async function useCanvas(id) {
    const { x: left, y: top, width } = await page.locator(`#${id} canvas`).boundingBox();
    const scale = width / 440;
    const output = page.locator(`#${id} output`);
    return {
      at: (x, y) => [Math.ceil(left) + x * scale, Math.ceil(top) + y * scale],
      async paints(x, y, color) {
        const colorNow = `(() => {
          const context = new OffscreenCanvas(1, 1).getContext('2d');
          context.drawImage(document.querySelector('#${id} canvas'), ${-x}, ${-y});
          return context.getImageData(0, 0, 1, 1).data.join();
        })()`;
        await page
          .waitForFunction(`${colorNow} === '${color}'`, null, { timeout: 10000 })
          .catch(async () => expect(await page.evaluate(colorNow)).to.equal(color));
      },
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
      let at, shows, paints;
      beforeEach(async () => ({ at, shows, paints } = await useCanvas(id)));

      const cursor = () => page.locator(`#${id} canvas`).evaluate(({ style }) => style.cursor);

      async function typeInField(text) {
        await page.mouse.click(...at(40, 85));
        await shows('focused: field');
        await page.keyboard.type(text);
        await shows(`text: ${text}`);
      }

      it('hovers and clicks a button, and gives it the keys', async () => {
        await page.mouse.move(...at(70, 40));
        await shows('hovered: Add', 'focused: none');
        expect(await cursor()).to.equal('pointer');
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
        await send('mousePressed', at(50, 130), 'left', 1);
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
        // The next stop is the worker's canvas, which goes by its old forecast until it shows the focus.
        if (id === 'page') await (await useCanvas('worker')).shows('focused: Add');
        await page.keyboard.press('Shift+Tab');
        await page.keyboard.press('ArrowRight');
        await shows('focused: box', 'box: 50 120');
      });

      it('draws the selection, and drops it at a click', async () => {
        await typeInField('hello world');
        await paints(40, 77, colors.paper);
        await page.keyboard.press('Control+a');
        await paints(40, 77, colors.selection);
        await page.mouse.click(...at(150, 85));
        await paints(40, 77, colors.paper);
        await page.keyboard.type('!');
        await shows('caret: 12');
        expect(await page.textContent(`#${id} output`)).to.match(/text: hello world!$/);
      });

      it('puts the caret where a click is, also in a text that has scrolled', async () => {
        await typeInField('mmmm');
        await page.mouse.click(...at(41, 85));
        await shows('anchor: 1', 'caret: 1');
        await page.keyboard.type('i');
        await shows('text: mimmm');

        await page.keyboard.press('End');
        await page.keyboard.type('m'.repeat(25));
        await shows('caret: 30');
        await page.mouse.click(...at(139, 85));
        await shows('anchor: 29', 'caret: 29');
      });

      it('moves the caret while an arrow key is held', async () => {
        await typeInField('hello');
        for (const caret of [4, 3, 2]) {
          await page.keyboard.down('ArrowLeft');
          await shows(`caret: ${caret}`);
        }
        await page.keyboard.up('ArrowLeft');
      });

      it('has no hidden text in its field after Back', async () => {
        await typeInField('old');
        await page.click('a');
        await page.waitForURL('**/scene.mjs');
        await page.goBack();
        await untilDrawn();
        await typeInField('new');
        expect(await page.inputValue(`#${id} input`)).to.equal('new');
      });

      it('stays in place while a long text is typed', async () => {
        const boxes = () => Promise.all(['#page', '#worker'].map((each) => page.locator(each).boundingBox()));
        const before = await boxes();
        await typeInField('a long text '.repeat(10).trim());
        expect(await boxes()).to.deep.equal(before);
        expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(desktop.width);
      });

      for (const key of ['Space', 'Enter']) {
        it(`activates a button once for a held ${key}, and does not scroll the page`, async () => {
          await page.setViewportSize({ ...desktop, height: 300 });
          await page.mouse.click(...at(70, 40));
          await shows('focused: Add', 'rows: 21');
          for (let count = 0; count < 4; count++) await page.keyboard.down(key);
          await page.keyboard.up(key);
          await page.keyboard.press('Tab');
          await shows('focused: Remove', 'rows: 22');
          await page.screenshot();
          expect(await page.evaluate('scrollY')).to.equal(0);
        });
      }

      it('lets the wheel over the background, and an arrow key with nothing focused, scroll the page', async () => {
        await page.setViewportSize({ ...desktop, height: 380 });
        await page.mouse.click(...at(200, 230));
        await shows('hovered: stage', 'focused: none');
        await page.mouse.wheel(0, 20);
        await page.waitForFunction('scrollY === 20', null, { timeout: 10000 });
        await page.keyboard.press('ArrowDown');
        await page.waitForFunction('scrollY > 20', null, { timeout: 10000 });
      });

      it('cancels only the input that a widget uses', async () => {
        await page.evaluate(`{
          var canceled = [];
          const note = (event) => event.defaultPrevented && canceled.push(event.key ?? event.type);
          for (const type of ['wheel', 'contextmenu', 'keydown']) addEventListener(type, note);
        }`);
        await page.setViewportSize({ ...desktop, height: 900 });
        const found = {};
        for (const [name, point] of Object.entries({
          none: at(200, 230),
          Help: at(205, 85),
          field: at(40, 85),
          list: at(340, 240),
          box: at(90, 170),
        })) {
          await page.mouse.click(...point);
          await shows(`focused: ${name}`);
          await page.mouse.wheel(0, 10);
          await page.mouse.click(...point, { button: 'right' });
          for (const key of ['ArrowDown', 'ArrowLeft', 'Space', 'a', 'ContextMenu']) await page.keyboard.press(key);
          found[name] = await page.evaluate('canceled.splice(0)');
        }
        expect(found).to.deep.equal({
          none: [],
          Help: [' '],
          field: [],
          list: ['wheel', 'ArrowDown'],
          box: ['contextmenu', 'ArrowDown', 'ArrowLeft', 'contextmenu'],
        });
      });

      it('shows that a button is pressed, by the mouse or by Space', async () => {
        await page.mouse.move(...at(70, 40));
        await paints(30, 30, colors.hovered);
        for (const [device, ...key] of [[page.mouse], [page.keyboard, 'Space']]) {
          await device.down(...key);
          await paints(30, 30, colors.pressed);
          await device.up(...key);
          await paints(30, 30, colors.hovered);
        }
      });

      it('shows a button as pressed again when its own press comes back, and for no other press', async () => {
        await page.mouse.move(...at(70, 40));
        await page.mouse.down();
        for (const [point, color] of [
          [at(200, 230), colors.blue],
          [at(70, 40), colors.pressed],
          [at(70, -20), colors.blue],
        ]) {
          await page.mouse.move(...point);
          await paints(30, 30, color);
        }
        await page.mouse.up();
        await page.mouse.move(...at(200, 230));
        await page.mouse.down();
        await page.mouse.move(...at(70, 40));
        await paints(30, 30, colors.hovered);
        await page.mouse.up();
      });

      it('leaves Alt with an arrow, and Ctrl with the wheel, to the browser', async () => {
        await page.setViewportSize({ ...desktop, height: 900 });
        await page.evaluate(`{
          var canceled = [];
          for (const type of ['wheel', 'keydown']) addEventListener(type, (event) => canceled.push(event.defaultPrevented));
        }`);
        await page.mouse.click(...at(50, 130));
        await shows('focused: box');
        await page.keyboard.press('Alt+ArrowRight');
        await page.mouse.move(...at(340, 35));
        await page.keyboard.down('Control');
        await page.mouse.wheel(0, 90);
        await page.waitForFunction('canceled.length === 4');
        await page.keyboard.up('Control');
        await page.keyboard.press('ArrowDown');
        await shows('box: 40 130', 'hovered: Row 1');
        expect(await page.evaluate('canceled')).to.deep.equal([false, false, false, false, true]);
      });

      it('opens and closes its popup with taps on Help', async () => {
        for (const state of ['open', 'closed']) {
          await swipe(at(205, 85), at(205, 85));
          await shows(`popup: ${state}`);
        }
      });

      it('shows the hand over a button only while that is enabled', async () => {
        await page.mouse.move(...at(190, 40));
        await shows('hovered: Remove');
        expect(await cursor()).to.equal('default');
        await page.mouse.click(...at(340, 35));
        await page.mouse.move(...at(190, 40));
        await shows('hovered: Remove', 'selected: Row 1');
        expect(await cursor()).to.equal('pointer');
      });

      it('lets no other button than the first drag the box', async () => {
        for (const button of ['middle', 'right']) {
          await page.mouse.move(...at(50, 130));
          await shows('hovered: box');
          await page.mouse.down({ button });
          await page.mouse.move(...at(200, 230));
          await page.mouse.up({ button });
          await shows('hovered: stage', 'box: 40 120');
        }
      });

      it('does what its popup advises: Tab to the box, and then an arrow key', async () => {
        await page.mouse.click(...at(205, 85));
        await shows('focused: Help', 'popup: open');
        for (const key of ['Tab', 'Tab', 'ArrowDown']) await page.keyboard.press(key);
        await shows('focused: box', 'box: 40 130');
      });

      it('has a name for a screen reader', async () => {
        expect(await page.locator(`#${id} canvas`).ariaSnapshot()).to.match(RegExp(`application "Widgets .+ ${id}"`));
      });

      it("fits a phone's width, and still finds the widget under a finger", async () => {
        await page.setViewportSize({ width: 375, height: 900 });
        ({ at, shows } = await useCanvas(id));
        await swipe(at(410, 245), at(410, 245));
        await shows('selected: Row 8');
        expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(375);
      });
    });
  }

  it('is entered at the first widget by Tab and at the last by Shift+Tab, in every round', async () => {
    const widgets = ['Add', 'field', 'Help', 'list', 'box'];
    const canvases = [await useCanvas('page'), await useCanvas('worker')];
    const stops = canvases.flatMap(({ shows }) => widgets.map((name) => () => shows(`focused: ${name}`)));
    async function visit(key, checks) {
      for (const check of checks) {
        await page.keyboard.press(key);
        await check();
      }
    }
    const onLink = () => page.waitForSelector('a:focus', { timeout: 10000 });

    await visit('Tab', [...stops, onLink]);
    // After a click on the heading, Tab starts from there, while each scene remembers its box.
    await page.click('h1');
    await visit('Tab', [...stops, onLink]);
    await visit('Shift+Tab', stops.toReversed());
    await page.focus('a');
    await visit('Shift+Tab', stops.toReversed());
  });

  it('draws in both', async () => {
    for (const id of ['page', 'worker']) {
      const { at, paints } = await useCanvas(id);
      await paints(275, 95, colors.paper);
      await page.mouse.click(...at(340, 95));
      await paints(275, 95, colors.blue);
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
    const statusOf = async (path) => (await fetch(new URL(path, example.url))).status;
    const paths = ['scene.mjs', 'missing.mjs', '/package.json', '/examples/..%2Fpackage.json'];
    expect(await Promise.all(paths.map(statusOf))).to.deep.equal([200, 404, 404, 404]);
  });
});
