// What has no counterpart among plain elements: a wrapper with HTML children, a text input, and a page that scrolls.
import { expect } from 'chai';
import { codeBlocks } from '../../support/docs.mjs';
import { browsers } from './launchers.mjs';
import { points } from './layout.mjs';
import { expectInOrder, play, stagePath, useBrowser } from './visit.mjs';

const { a, b, grip, root, page, frame, field, button, childField, note, tag } = points;
const only = (log, pattern) => log.filter((line) => pattern.test(line));

for (const browser of browsers) {
  describe(`observeInput in ${browser}`, () => {
    const user = useBrowser(browser, stagePath);
    const evaluate = (source) => user.page.evaluate(source);

    describe('on a wrapper', () => {
      it('presses the widget under a child, which keeps its click', async () => {
        const log = await play(user, 'wrapper', async () => {
          await user.click(button);
          await user.click(note);
        });
        expect(only(log, /pointerdown|click/)).to.deep.equal([
          ...['pointerdown b button 0 of 1 at 240,85', 'click b button 0 count 1', 'HTML click button'],
          ...['pointerdown b button 0 of 1 at 240,145', 'click b button 0 count 1', 'HTML click note'],
        ]);
      });

      it('gives offsets that allow for its border and its scale', async () => {
        await play(user, 'wrapper', async () => {
          await evaluate(`
            Object.assign(wrapper.style, { border: '10px solid', transform: 'scale(0.5)', transformOrigin: '0 0' });
            world.nodes.root.addEventListener('pointermove', (event) => (window.offsets = [event.offsetX, event.offsetY]));
            drawn()`);
          await user.moveTo([150, 100]);
        });
        expect(await evaluate('[document.elementFromPoint(150, 100).id, ...offsets]')).to.deep.equal(['note', 190, 90]);
      });

      it("leaves a child's field its focus and its keys, even if the tree cancels everything", async () => {
        const log = await play(user, 'wrapper', async () => {
          await evaluate(`
            for (const type of ['pointerdown', 'keydown']) {
              world.nodes.root.addEventListener(type, (event) => event.preventDefault());
            }
            childField.onblur = () => log.push('HTML blur');`);
          await user.click(childField);
          await user.type('x', 'Menu');
          await user.click([265, 115]);
          await user.type('y');
        });
        expect([await evaluate('childField.value'), only(log, /key|menu|HTML blur/)]).to.deep.equal(['xy', []]);
      });

      it('focuses no widget beside a focused child, and gets the keys back with a press on its canvas', async () => {
        const log = await play(user, 'wrapper', async () => {
          await user.click(childField);
          expect(await evaluate('world.input.focused')).to.equal(null);
          await user.click(a);
          await user.type('x');
        });
        expect(only(log, /keydown/)).to.deep.equal(['keydown a x']);
      });

      it('follows a drag that begins on a child beyond its edge, and that child gets no click', async () => {
        const log = await play(user, 'wrapper', async () => {
          await user.drag(tag, page, frame);
          await user.drag(note, a);
        });
        expectInOrder(log, [
          'pointermove grip button -1 of 1 at 750,450',
          'pointermove grip button -1 of 1 at 100,420',
          'pointerup grip button 0 of 0 at 100,420',
          'pointerleave grip',
          'pointerup a button 0 of 0 at 90,90',
        ]);
        expect(only(log, /HTML/)).to.deep.equal([]);
      });
    });

    describe('with a text input', () => {
      it('takes its keys, and sees no blur in a change between the two', async () => {
        const log = await play(user, 'textInput', async () => {
          await user.click(a);
          await user.type('x');
          await user.click([100, 150]);
          await user.type('y', 'Menu');
          await user.click(b);
          await user.type('z');
          await user.click(a);
          await user.click(field);
        });
        expect(only(log, /^(keydown . .$|contextmenu|focus |blur|scene)/)).to.deep.equal([
          ...['focus a', 'scenefocus root', 'keydown a x', 'keydown a y', 'contextmenu a button -1'],
          ...['blur a ~b', 'focus b ~a', 'keydown b z', 'blur b ~a', 'focus a ~b', 'blur a', 'sceneblur root'],
        ]);
        expect(await evaluate('textarea.value')).to.equal('xy');
      });

      it('reports a window switch while that has the focus', async () => {
        const log = await play(user, 'textInput', async () => {
          await user.click(a);
          await evaluate('log.length = 0');
          await user.switchWindow();
          await user.returnToWindow();
          await user.type('x');
        });
        expect(only(log, /^(keydown|focus |blur|scene)/)).to.deep.equal([
          ...['blur a', 'sceneblur root', 'scenefocus root', 'focus a', 'keydown a x'],
        ]);
      });
    });

    it("leaves the wheel in pixels for the page's own listeners", async () => {
      await play(user, 'canvas', async () => {
        await evaluate("addEventListener('wheel', (event) => (window.mode = event.deltaMode), { once: true })");
        await user.moveTo(root);
        await user.turnWheel();
      });
      expect(await evaluate('mode')).to.equal(0);
    });

    it("updates the hover when the page scrolls under the mouse, with the docs' recipe", async () => {
      const recipe = codeBlocks('docs/limits.md', 'js').find((block) => block.includes("'scroll'"));
      const log = await play(user, 'canvas', async () => {
        await evaluate(`{ const { input, hitTest, element: canvas } = world; ${recipe} }`);
        await user.moveTo([grip[0], 90]);
        await evaluate(`scrollTo(0, ${grip[1] - 90})`);
        await user.waitFor('world.input.hovered() === world.nodes.grip');
      });
      expectInOrder(log, ['pointerleave a ~grip', 'pointerenter grip ~a']);
    });
  });
}
