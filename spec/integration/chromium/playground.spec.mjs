// examples/playground, under Chromium's real mouse and keys. With SCREENSHOT set to a path, this also takes its picture.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { createFolder } from '../../support/folders.mjs';
import { root, run } from '../../support/process.mjs';
import { useExample } from './example.mjs';

describe('the playground', () => {
  const example = useExample('playground');
  let page;
  beforeEach(async () => {
    ({ page } = example);
    await page.setViewportSize({ width: 1060, height: 660 });
    await page.goto(example.url);
  });

  const choose = (name, choice) => page.selectOption(`[name="${name}"]`, choice);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const readAll = (selector, read) => page.locator(selector).evaluateAll(read);

  /** Each row of the log as "listener | phase | event.target". */
  const rows = (selector = 'tbody tr') =>
    readAll(selector, (all) => all.map(({ cells }) => [...cells].map((cell) => cell.firstChild.data).join(' | ')));
  const notes = () => page.locator('tbody small:not(:empty)').allInnerTexts();
  const reasons = (filter) => page.locator('li:visible').filter(filter).allInnerTexts();
  const notRun = () => reasons({ hasNotText: 'path' });
  const offPath = () => reasons({ hasText: 'path' });
  const outcome = () => page.textContent('output');
  const blueEdges = () =>
    readAll('#tree path', (edges) =>
      edges
        .filter((edge) => edge.computedStyleMap().get('stroke').toString() === 'rgb(36, 87, 214)')
        .map(({ dataset }) => `${dataset.from} > ${dataset.to}`),
    );

  /** The stepper's position, the marked target and the marked row. */
  const marks = async () => [
    await page.textContent('#position'),
    ...(await readAll('#tree [aria-current]', (boxes) => boxes.map((box) => box.control.name))),
    ...(await rows('tr[aria-current]')),
  ];

  async function fire() {
    await press('Fire');
    await page.waitForSelector('output:not(:empty)');
  }

  it("is where the server's bare address leads", async () => {
    await page.goto(new URL(example.url).origin);
    await press('Next');
    expect([page.url(), await page.textContent('#position')]).to.deep.equal([example.url, 'Step 1 of 10']);
  });

  it('plays an event through the slot, to where it is stopped', async () => {
    await choose('slot', 'cancel');
    await choose('dialog', 'stop on bubble');
    await fire();
    expect(await rows()).to.deep.equal([
      'app’s capture listener | capturing | checkbox',
      'dialog’s capture listener | capturing | checkbox',
      'shadow root’s capture listener | capturing | checkbox',
      'slot’s capture listener | capturing | checkbox',
      'checkbox’s capture listener | at target | checkbox',
      'checkbox’s bubble listener | at target | checkbox',
      'slot’s bubble listener | bubbling | checkbox',
      'shadow root’s bubble listener | bubbling | checkbox',
      'dialog’s bubble listener | bubbling | checkbox',
      'dialog’s second bubble listener | bubbling | checkbox',
    ]);
    expect(await notes()).to.deep.equal([
      'It calls preventDefault().',
      'It calls stopPropagation().',
      'Only stopImmediatePropagation() would have skipped it.',
    ]);
    expect(await outcome()).to.equal('dispatchEvent returned false: the event was canceled.');
    expect(await notRun()).to.deep.equal(['app’s bubble listener: dialog stopped the event.']);
    expect(await blueEdges()).to.deep.equal([
      'app > dialog',
      'dialog > shadow root',
      'shadow root > slot',
      'slot > checkbox',
    ]);
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
  });

  describe('step by step', () => {
    const first = ['Step 1 of 10', 'app', 'app’s capture listener | capturing | checkbox'];
    const second = ['Step 2 of 10', 'dialog', 'dialog’s capture listener | capturing | checkbox'];

    it('follows Next and Back, and marks the current target and row', async () => {
      await press('Next');
      expect(await marks()).to.deep.equal(first);
      await press('Next');
      expect([await marks(), await blueEdges()]).to.deep.equal([second, ['app > dialog']]);
      expect(await page.innerText('#step')).to.equal(
        'The dialog’s capture listener runs in the capturing phase, and event.target is the checkbox.',
      );
      await press('Back');
      expect([await marks(), await blueEdges(), await rows()]).to.deep.equal([first, [], [first[2]]]);
    });

    it('follows the arrow keys, and stops at both ends', async () => {
      for (let count = 0; count < 12; count++) await page.keyboard.press('ArrowRight');
      expect(await marks()).to.deep.equal(['Step 10 of 10', 'app', 'app’s bubble listener | bubbling | checkbox']);
      expect(await outcome()).to.equal('dispatchEvent returned true: the event was not canceled.');
      for (let count = 0; count < 12; count++) await page.keyboard.press('ArrowLeft');
      expect([await marks(), await outcome()]).to.deep.equal([first, '']);
    });

    it('takes Enter and Space on its buttons, which keep the focus at an end', async () => {
      await press('Next');
      await page.keyboard.press('Enter');
      expect(await marks()).to.deep.equal(second);
      for (const key of ['Shift+Tab', 'Space']) await page.keyboard.press(key);
      expect([await marks(), await page.innerText(':focus')]).to.deep.equal([first, 'Back']);
    });

    it('leaves the arrow keys to a menu that has the focus', async () => {
      await press('Next');
      await press('Next');
      // This goes past Back to the checkbox's menu. That is at its first choice, which the left arrow does not change.
      for (const key of ['Shift+Tab', 'Shift+Tab', 'ArrowLeft']) await page.keyboard.press(key);
      expect([await page.getAttribute(':focus', 'name'), await marks()]).to.deep.equal(['checkbox', second]);
    });

    it('ends the autoplay at a press of Back', async () => {
      await press('Fire');
      await press('Back');
      const paused = await marks();
      // This is the time of three steps.
      await page.waitForTimeout(1050);
      expect(await marks()).to.deep.equal(paused);
    });
  });

  it('says why a shadow host is at target', async () => {
    await choose('at', 'close button');
    await fire();
    expect(await rows('tr:has-text("A shadow host hides its tree")')).to.deep.equal([
      'dialog’s capture listener | at target | dialog',
      'dialog’s bubble listener | at target | dialog',
    ]);
  });

  it('lists the listeners that did not run, with the reasons, in the order of dispatch', async () => {
    await choose('at', 'close button');
    await page.uncheck('[name=composed]');
    await page.uncheck('[name=bubbles]');
    await fire();
    expect(await rows()).to.deep.equal([
      'shadow root’s capture listener | capturing | close button',
      'close button’s capture listener | at target | close button',
      'close button’s bubble listener | at target | close button',
    ]);
    const notComposed = 'the event is not composed, so it stays in the shadow tree.';
    expect(await notRun()).to.deep.equal([
      `app’s capture listener: ${notComposed}`,
      `dialog’s capture listener: ${notComposed}`,
      'shadow root’s bubble listener: the event does not bubble.',
      `dialog’s bubble listener: ${notComposed}`,
      `app’s bubble listener: ${notComposed}`,
    ]);
  });

  for (const [choice, isCancelable, reason] of [
    ['cancel', false, 'the event is not cancelable'],
    ['passive cancel', true, 'the listener is passive'],
  ]) {
    it(`says that preventDefault is ignored if ${reason}`, async () => {
      await choose('at', 'app');
      await choose('app', choice);
      await page.setChecked('[name=cancelable]', isCancelable);
      await fire();
      expect(await notes()).to.deep.equal([`It calls preventDefault(), which is ignored: ${reason}.`]);
      expect(await outcome()).to.equal('dispatchEvent returned true: the event was not canceled.');
    });
  }

  it("skips a target's second listener after stopImmediatePropagation", async () => {
    await choose('at', 'app');
    await choose('app', 'stop immediately');
    await fire();
    expect(await notes()).to.deep.equal(['It calls stopImmediatePropagation().']);
    expect(await notRun()).to.deep.equal(['app’s second bubble listener: app stopped the event immediately.']);
  });

  it('runs a once listener for the first event alone', async () => {
    await choose('at', 'app');
    await choose('app', 'once on bubble');
    await fire();
    expect([(await rows()).length, await notRun()]).to.deep.equal([2, []]);
    await fire();
    expect(await rows()).to.deep.equal(['app’s capture listener | at target | app']);
    expect(await notRun()).to.deep.equal(['app’s bubble listener: it was added with once, and has already run.']);
  });

  it('brings a once listener back only when its own menu changes', async () => {
    const gone = ['app’s bubble listener: it was added with once, and has already run.'];
    await choose('at', 'app');
    await choose('app', 'once on bubble');
    await fire();
    await page.uncheck('[name=cancelable]');
    await choose('slot', 'cancel');
    await choose('at', 'dialog');
    await fire();
    expect(await notRun()).to.deep.equal(gone);
    for (const choice of ['listen', 'once on bubble']) await choose('app', choice);
    await fire();
    expect(await notRun()).to.deep.equal([]);
  });

  it("names the targets that are off the event's path", async () => {
    await choose('at', 'close button');
    await fire();
    expect(await offPath()).to.deep.equal([
      'slot’s listeners: the slot is not on the event’s path.',
      'checkbox’s listeners: the checkbox is not on the event’s path.',
    ]);
  });

  it('points from the last step to the result on a phone', async () => {
    const link = page.getByRole('link', { name: 'Result' });
    const isInView = (locator) => locator.boundingBox().then(({ y, height }) => y > -1 && y + height <= 667);
    await page.setViewportSize({ width: 375, height: 667 });
    await press('Next');
    expect(await link.count()).to.equal(0);
    await fire();
    expect([await isInView(link), await isInView(page.locator('output'))]).to.deep.equal([true, false]);
    await link.click();
    expect(await isInView(page.locator('output'))).to.equal(true);
  });

  it('says to run npm ci in a clone that is not built, as the canvas does', () => {
    const clone = createFolder();
    cpSync(join(root, 'examples'), join(clone, 'examples'), { recursive: true });
    for (const name of ['playground', 'canvas']) {
      const { status, stdout, stderr } = run(process.execPath, [`examples/${name}/serve.mjs`], { cwd: clone });
      expect([status, stdout]).to.deep.equal([1, '']);
      expect(stderr).to.include('npm ci');
    }
  });

  it('colours only the way that the event went', async () => {
    await choose('app', 'stop on capture');
    await fire();
    expect(await blueEdges()).to.deep.equal([]);
    await choose('app', 'listen');
    await choose('shadow root', 'stop on capture');
    await fire();
    expect(await blueEdges()).to.deep.equal(['app > dialog', 'dialog > shadow root']);
  });

  it('clears the old result when an option changes', async () => {
    await choose('dialog', 'stop on capture');
    const look = async () => [await marks(), await rows(), await blueEdges(), await notRun(), await outcome()];
    const blank = await look();
    for (const change of [() => page.uncheck('[name=bubbles]'), () => choose('slot', 'cancel')]) {
      await fire();
      (await look()).forEach((part, index) => expect(part).to.not.deep.equal(blank[index]));
      await change();
      expect(await look()).to.deep.equal(blank);
    }
  });

  for (const [width, height] of [
    [375, 667],
    [900, 700],
  ]) {
    it(`shows the tree and the current step together at ${width} by ${height}`, async () => {
      await page.setViewportSize({ width, height });
      // These choices give the longest texts.
      await choose('at', 'close button');
      await choose('dialog', 'stop immediately');
      await choose('shadow root', 'passive cancel');
      await press('Next');
      for (let step = 1; step <= 7; step++) {
        const boxes = await readAll('#tree label, #step, #next', (all) =>
          all.map((each) => each.getBoundingClientRect().toJSON()),
        );
        const unseen = boxes.filter((box) => box.left < 0 || box.top < 0 || box.right > width || box.bottom > height);
        expect([boxes.length, unseen]).to.deep.equal([8, []]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).to.equal(width);
        await page.keyboard.press('ArrowRight');
      }
    });
  }
});
