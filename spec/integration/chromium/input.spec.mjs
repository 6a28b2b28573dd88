// Real input in Chromium: the recipes of the docs, and the browser's events on our targets.
/* global EventTargetTree, passOn, seen */
import { expect } from 'chai';
import { modernScript } from '../../support/builds.mjs';
import { bundle } from '../../support/bundles.mjs';
import { launchChromium, openPage } from '../../support/chromium.mjs';
import { codeBlocks } from '../../support/docs.mjs';

describe('with real input in Chromium', () => {
  let browser, page;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser?.close());
  beforeEach(async () => {
    page = await openPage(browser, {
      '/': '<canvas id=canvas width=200 height=100 style="position: absolute; left: 50px; top: 50px"></canvas>',
    });
    await page.addScriptTag({ content: `${modernScript('', '/helpers')}; var seen = [];` });
  });

  it('the canvas recipe hovers, captures beyond the canvas, takes a second button, and focuses', async () => {
    await page.evaluate(() => {
      const [stage, left, right] = ['stage', 'left', 'right'].map((name) =>
        Object.assign(new EventTargetTree.EventTarget(), { name }),
      );
      for (const node of [left, right]) EventTargetTree.setParent(Object.assign(node, { focusable: true }), stage);
      for (const type of [
        'pointerenter',
        'pointerleave',
        'pointerdown',
        'pointerup',
        'click',
        'auxclick',
        'keydown',
        'blur',
      ]) {
        stage.addEventListener(
          type,
          (event) => seen.push([type, event.target.name, event.offsetX ?? event.key ?? ''].join(' ').trim()),
          true,
        );
      }
      right.cursor = 'grab';
      console.log = (...words) => (window.logged ??= []).push(words.join(' '));
      right.addEventListener('pointerdown', ({ pointerId }) => window.input.setPointerCapture(right, pointerId));
      Object.assign(window, {
        stage,
        hitTest: (x) => (x >= 0 && x < 200 ? { widget: x < 100 ? left : right, x: x % 100 } : null),
        oncontextmenu: () => false,
      });
    });
    const source = codeBlocks('docs/input.md', 'js').find((block) => block.includes('observeInput'));
    await page.addScriptTag({ content: bundle(`${source}; window.input = input;`, { format: 'iife' }) });
    const { mouse, keyboard } = page;
    await mouse.click(60, 60);
    await keyboard.press('a');
    await mouse.move(160, 60);
    await mouse.down();
    await mouse.move(400, 60);
    await mouse.down({ button: 'right' });
    await mouse.up();
    await mouse.up({ button: 'right' });
    await mouse.click(400, 300);
    expect(await page.evaluate('seen')).to.deep.equal([
      ...[
        'pointerenter stage 10',
        'pointerenter left 10',
        'pointerdown left 10',
        'pointerup left 10',
        'click left 10',
        'keydown left a',
      ],
      ...[
        'pointerleave left 110',
        'pointerenter right 110',
        'pointerdown right 110',
        'blur left',
        'click right 350',
        'pointerup right 350',
      ],
      ...['pointerleave right 350', 'pointerleave stage 350', 'blur right'],
    ]);
    expect(await page.evaluate('[logged[0], canvas.style.cursor]')).to.deep.equal(['clicked at 10', 'grab']);
  });

  it('the canvas recipe lets the root hear a release on the empty background', async () => {
    await page.evaluate(() => {
      const [stage, widget] = [new EventTargetTree.EventTarget(), new EventTargetTree.EventTarget()];
      EventTargetTree.setParent(widget, stage);
      for (const type of ['pointerdown', 'pointerup']) {
        stage.addEventListener(type, (event) => seen.push([type, event.target === stage]));
      }
      Object.assign(window, { stage, hitTest: (x) => (x < 100 ? { widget } : null) });
    });
    const source = codeBlocks('docs/input.md', 'js').find((block) => block.includes('observeInput'));
    await page.addScriptTag({ content: bundle(source, { format: 'iife' }) });
    await page.mouse.move(60, 60);
    await page.mouse.down();
    await page.mouse.move(200, 60);
    await page.mouse.up();
    expect(await page.evaluate('seen.join()')).to.equal('pointerdown,false,pointerup,true');
  });

  it('the Tab recipe enters the canvas at either end, leaves it, and restores the focus when it comes back', async () => {
    await page.evaluate(() => {
      const [stage, ...widgets] = ['stage', 'a', 'b', 'c'].map((name) =>
        Object.assign(new EventTargetTree.EventTarget(), { name, focusable: name !== 'stage' }),
      );
      for (const widget of widgets) EventTargetTree.setParent(widget, stage);
      Object.assign(window, { stage, widgets, hitTest: () => null });
      document.body.insertAdjacentHTML('afterbegin', '<input id=first>');
      document.body.insertAdjacentHTML('beforeend', '<input id=last>');
    });
    const source = codeBlocks('docs/input.md', 'js').filter((block) => block.includes('canvas.'));
    await page.addScriptTag({ content: bundle(`${source.join('')}; window.input = input;`, { format: 'iife' }) });
    const focused = () => page.evaluate('input.focused?.name ?? document.activeElement.id');
    async function press(key, times) {
      const stops = [];
      while (stops.length < times) stops.push(await page.keyboard.press(key).then(focused));
      return stops.join(' ');
    }

    expect(await press('Tab', 5)).to.equal('first a b c last');
    await page.focus('#first');
    expect(await press('Tab', 4)).to.equal('a b c last');
    expect(await press('Shift+Tab', 4)).to.equal('c b a first');
    await press('Tab', 2);
    // A window that comes back focuses the element that had the focus.
    await page.evaluate('canvas.blur(), canvas.focus()');
    expect(await focused()).to.equal('b');

    for (const [key, expected] of [
      ['Tab', 'c'],
      ['Shift+Tab', 'a'],
    ]) {
      await page.evaluate('var b = widgets[1]; input.focus(b); b.focusable = false');
      expect(await press(key, 1), 'from a disabled widget').to.equal(expected);
      await page.evaluate(
        'b.focusable = true; input.focus(b); EventTargetTree.setParent(widgets.splice(1, 1)[0], null)',
      );
      expect(await press(key, 1), 'from a removed widget').to.equal(expected);
      await page.evaluate('widgets.splice(1, 0, b); EventTargetTree.setParent(b, stage)');
    }
  });

  it('a pointer event keeps its offset, passed on by the recipe or queued', async () => {
    await page.addScriptTag({
      content: codeBlocks('docs/interop.md', 'js')
        .join('')
        .match(/^function passOn[^]*?^}/m)[0],
    });
    await page.evaluate(() => {
      const scene = new EventTargetTree.EventTarget();
      scene.addEventListener('pointerdown', (event) => [
        seen.push(event.offsetX, event.offsetY, event.target === scene),
        event.preventDefault(),
      ]);
      window.done = new Promise((resolve) => {
        document.querySelector('canvas').onpointerdown = (event) => {
          passOn(event, scene);
          seen.push(event.defaultPrevented);
          setTimeout(() => resolve([1, 2].map(() => scene.dispatchEvent(event))));
        };
      });
    });
    await page.mouse.click(57, 59);
    expect(await page.evaluate('done.then(() => seen.join())')).to.equal('7,9,true,true,7,9,true,7,9,true');
  });

  it("a user's event is still in flight when an await resumes", async () => {
    await page.evaluate(
      () => void (window.phase = EventTargetTree.once(document, 'click').then((event) => event.eventPhase)),
    );
    await page.mouse.click(57, 59);
    expect(await page.evaluate('phase')).to.equal(3);
  });

  it("a port's message that was stopped reaches our listeners later, but an event stopped since a node's dispatch does not", async () => {
    const heard = await page.evaluate(async () => {
      const target = new EventTargetTree.EventTarget();
      target.addEventListener('message', (event) => seen.push(event.data));
      const { port1, port2 } = new MessageChannel();
      port2.postMessage('from the port');
      await new Promise((resolve) => {
        port1.onmessage = (event) => [event.stopPropagation(), setTimeout(() => resolve(target.dispatchEvent(event)))];
      });
      const event = new MessageEvent('message', { data: 'stopped' });
      document.body.dispatchEvent(event);
      event.stopPropagation();
      target.dispatchEvent(event);
      return seen;
    });
    expect(heard).to.deep.equal(['from the port']);
  });
});
