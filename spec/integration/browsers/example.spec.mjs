// examples/canvas under real X input: its text field, its tab order and its popup, on the page and in the worker.
import { expect } from 'chai';
import { until } from './desktop.mjs';
import { browsers } from './launchers.mjs';
import { useBrowser } from './visit.mjs';

const path = '/examples/canvas/index.html';

for (const browser of browsers) {
  describe(`the canvas example in ${browser}`, () => {
    const user = useBrowser(browser, path);
    const evaluate = (source) => user.page.evaluate(source);
    const activeElement = () =>
      evaluate('document.activeElement.parentNode.id + " " + document.activeElement.localName');

    for (const id of ['page', 'worker']) {
      describe(`in the ${id}`, () => {
        let corner;
        beforeEach(async () => {
          await user.goTo(path);
          await user.waitFor('document.querySelector("#worker output").textContent');
          corner = await evaluate(`document.querySelector('#${id} canvas').getBoundingClientRect().toJSON()`);
        });
        const click = (x, y) => user.click([Math.ceil(corner.left) + x, Math.ceil(corner.top) + y]);

        /** Waits until the status has all these parts. */
        async function shows(...parts) {
          let status;
          await until(
            () => `${parts.join(', ')} in\n${status}`,
            async () => {
              status = await evaluate(`document.querySelector('#${id} output').textContent`);
              return parts.every((part) => status.split(/, |\n/).includes(part));
            },
          );
        }

        it('takes a dead key and a paste, also after a second click and a window switch', async () => {
          await click(40, 85);
          await shows('hovered: field', 'focused: field');
          await user.type('c', 'a', 'f');
          // A browser may keep the keys of a composition from the page.
          await user.desktop.xdotool('key', 'dead_acute', 'e');
          await shows('focused: field', 'text: café');
          await click(120, 85);
          await user.type('space');
          await user.switchWindow();
          await shows('focused: none');
          await user.desktop.copy(`pasted in the ${id}`);
          await user.returnToWindow();
          await shows('focused: field');
          await user.type('ctrl+v');
          await shows('focused: field', `text: café pasted in the ${id}`);
        });

        it('tabs through its widgets and out at both ends', async () => {
          await evaluate('document.querySelector("h1").tabIndex = 0');
          async function tab(chord, ...names) {
            for (const name of names) {
              await user.type(chord);
              await shows(`focused: ${name}`);
            }
          }
          await click(70, 40);
          await shows('hovered: Add', 'focused: Add');
          await tab('Tab', 'Remove', 'field');
          expect(await activeElement()).to.equal(`${id} input`);
          await tab('Tab', 'Help', 'list', 'box', 'none');
          expect(await activeElement()).to.equal(id === 'page' ? 'worker canvas' : ' a');
          await tab('shift+Tab', 'box', 'list', 'Help', 'field', 'Remove', 'Add', 'none');
          expect(await activeElement()).to.equal(id === 'page' ? ' h1' : 'page canvas');
          await tab('Tab', 'Add');
        });

        it('is entered by Tab at its first widget and by Shift+Tab at its last, whichever had the focus', async () => {
          for (const [besideCanvas, chord, name] of [
            [[20, -15], 'Tab', 'Add'],
            [[20, 300], 'shift+Tab', 'box'],
          ]) {
            await click(340, 35);
            await shows('focused: list');
            await click(...besideCanvas);
            await shows('focused: none');
            await user.type(chord);
            await shows(`focused: ${name}`);
          }
        });

        it('gives the focus back to its widget after a window switch, and then tabs on from there', async () => {
          await click(340, 35);
          await shows('focused: list');
          await user.switchWindow();
          await shows('focused: none');
          await user.returnToWindow();
          for (const name of ['list', 'box']) {
            await shows(`focused: ${name}`);
            await user.type('Tab');
          }
          await shows('focused: none');
          expect(await activeElement()).to.equal(id === 'page' ? 'worker canvas' : ' a');
        });

        it('tabs on from a button that has disabled itself', async () => {
          for (const [chord, name] of [
            ['Tab', 'field'],
            ['shift+Tab', 'Add'],
          ]) {
            await click(340, 35);
            await shows('focused: list');
            await click(190, 40);
            await shows('hovered: Remove', 'focused: none', 'selected: none');
            await user.type(chord);
            await shows(`focused: ${name}`);
          }
        });

        it('selects the text of its field when Tab enters it, and not when the window comes back', async () => {
          await click(40, 85);
          await shows('focused: field');
          await user.type('o', 'l', 'd', 'Tab');
          await shows('focused: Help', 'text: old');
          await user.type('shift+Tab');
          await shows('focused: field', 'anchor: 0', 'caret: 3');
          await user.type('n');
          await user.switchWindow();
          await user.returnToWindow();
          await shows('focused: field');
          await user.type('e', 'w');
          await shows('text: new');
        });

        it('closes its popup with Help, with Escape, which focuses Help, and with Tab', async () => {
          await click(205, 85);
          await shows('popup: open');
          await click(215, 85);
          await shows('popup: closed');
          await user.type('Return');
          await shows('popup: open');
          await click(200, 140);
          await shows('focused: none');
          await user.type('Escape');
          await shows('popup: closed', 'focused: Help');
          await user.type('Return');
          await shows('popup: open');
          await user.type('Tab');
          await shows('popup: closed', 'focused: list');
        });

        it('follows a selection, a click and a held arrow key in its field', async () => {
          await click(40, 85);
          await shows('focused: field');
          await user.type('h', 'e', 'l', 'l', 'o', 'ctrl+a');
          await shows('anchor: 0', 'caret: 5');
          await click(150, 85);
          await shows('anchor: 5', 'caret: 5');
          await user.type('s');
          await shows('text: hellos');
          try {
            await user.holdKey('Left');
            await shows('caret: 0');
          } finally {
            await user.desktop.xdotool('keyup', 'Left');
          }
        });

        it("opens the browser's menu on the background", async () => {
          await click(200, 230);
          await shows('hovered: stage');
          await user.openAndCloseMenu();
        });

        it('closes its popup on a press beside it or outside the canvas, and not on one inside it', async () => {
          for (const [x, y] of [
            [30, 260],
            [200, -10],
          ]) {
            await click(205, 85);
            await shows('popup: open');
            await click(200, 140);
            await shows('hovered: popup', 'focused: none', 'popup: open');
            await click(x, y);
            await shows('popup: closed');
          }
        });
      });
    }
  });
}
