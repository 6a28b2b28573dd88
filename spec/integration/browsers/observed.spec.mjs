// What has no counterpart among plain elements: an element with HTML children, a text input, offsets and scrolling.
import { expect } from 'chai';
import { browsers } from './launchers.mjs';
import { points } from './layout.mjs';
import { expectInOrder, play, stagePath, useBrowser } from './visit.mjs';

const { a, b, grip, root, page, frame, field, button, childField, note, tag } = points;
const only = (log, pattern) => log.filter((line) => pattern.test(line));

for (const browser of browsers) {
  describe(`observeInput in ${browser}`, () => {
    const user = useBrowser(browser, stagePath);
    const evaluate = (source) => user.page.evaluate(source);

    for (const kind of ['wrapper', 'shadow host']) {
      describe(`on a ${kind}`, () => {
        it('presses the widget under a child, which keeps its click', async () => {
          const log = await play(user, kind, async () => {
            await user.click(button);
            await user.click(note);
          });
          expect(only(log, /pointerdown|click/)).to.deep.equal([
            ...['pointerdown b button 0 of 1 at 240,85', 'click b button 0 count 1', 'HTML click button'],
            ...['pointerdown b button 0 of 1 at 240,145', 'click b button 0 count 1', 'HTML click note'],
          ]);
        });

        it("leaves a child's field its focus and its keys, even if the tree cancels everything", async () => {
          const log = await play(user, kind, async () => {
            await evaluate(`
            for (const type of ['pointerdown', 'keydown']) {
              world.nodes.root.addEventListener(type, (event) => event.preventDefault());
            }
            world.html.childField.onblur = () => log.push('HTML blur');`);
            await user.click(childField);
            await user.type('x', 'Menu');
            await user.click([265, 115]);
            await user.type('y');
          });
          expect([await evaluate('world.html.childField.value'), only(log, /key|menu|HTML blur/)]).to.deep.equal([
            'xy',
            [],
          ]);
        });

        it('focuses no widget beside a focused child, and gets the keys back with a press on its canvas', async () => {
          const log = await play(user, kind, async () => {
            await user.click(childField);
            expect(await evaluate('world.input.focused')).to.equal(null);
            await user.click(a);
            await user.type('x');
          });
          expect(only(log, /keydown/)).to.deep.equal(['keydown a x']);
        });

        it('follows a drag that begins on a child beyond its edge, and that child gets no click', async () => {
          const log = await play(user, kind, async () => {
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

        it('blurs its widget when Tab takes the focus to a child, and focuses it again on the way back', async () => {
          const log = await play(user, kind, async () => {
            await user.click(a);
            await user.type('Tab', 'x', 'shift+Tab', 'y');
          });
          expect(only(log, /^(keydown \w+ .$|focus |blur|scene)/)).to.deep.equal([
            ...['focus a', 'scenefocus root', 'blur a', 'sceneblur root', 'scenefocus root', 'focus a', 'keydown a y'],
          ]);
        });

        it('leaves a press on a child to an ancestor that takes the capture', async () => {
          const log = await play(user, kind, async () => {
            await evaluate(
              'void (document.body.onpointerdown = (event) => document.body.setPointerCapture(event.pointerId))',
            );
            await user.moveTo(grip);
            await user.press();
            await user.moveTo(a, page);
            expect(await evaluate('[0, 1].some((id) => document.body.hasPointerCapture(id))')).to.equal(true);
            await user.release();
          });
          expect(log.slice(-3)).to.deep.equal(['pointerout grip', 'pointerleave grip', 'pointerleave root']);
        });
      });
    }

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

    describe("gives a move and its points offsets in the element's own pixels", () => {
      /** Each has the styles of the body and the element, and the place in the viewport of the element's point 200,100. */
      const cases = {
        'inside a border': ['', 'border: 10px solid', [260, 160]],
        'under a scale': ['', 'border: 10px solid; transform: scale(0.5); transform-origin: 0 0', [155, 105]],
        'under a rotation': ['', 'transform: rotate(90deg)', [300, 200]],
        "under an ancestor's zoom": ['zoom: 0.5', 'border: 10px solid', [130, 80]],
        'under two zooms and a rotation': ['zoom: 0.25', 'zoom: 2; transform: rotate(90deg)', [150, 100]],
      };
      for (const [name, [bodyStyle, style, point]] of Object.entries(cases)) {
        it(name, async () => {
          for (const kind of ['canvas', 'wrapper', 'shadow host']) {
            await play(user, kind, async () => {
              await evaluate(`
                document.body.style = '${bodyStyle}';
                world.element.style.cssText += '${style}';
                world.nodes.root.addEventListener('pointermove', (event) => {
                  window.offsets = [event, event.getCoalescedEvents().at(-1)].flatMap((each) => [each.offsetX, each.offsetY]);
                });
                drawn()`);
              await user.moveTo(point);
            });
            expect((await evaluate('offsets')).map(Math.round), kind).to.deep.equal([200, 100, 200, 100]);
          }
        });
      }
    });

    it('passes on every point of a fast stroke', async () => {
      await play(user, 'canvas', async () => {
        await user.moveTo([100, 320]);
        await evaluate(`
          window.strokes = [world.element, world.nodes.root].map((target) => {
            const stroke = [];
            target.addEventListener('pointermove', (event) => {
              const read = ({ offsetX, offsetY, movementX, timeStamp }) => [offsetX, offsetY, movementX, timeStamp];
              stroke.push([event.getCoalescedEvents().map(read), event.getPredictedEvents().map(read)]);
            });
            return stroke;
          });`);
        const stroke = Array.from({ length: 30 }, (_, index) => [110 + 10 * index, 320]);
        await user.sweep(stroke);
      });
      const [ofBrowser, ofTree] = await evaluate('strokes');
      expect(ofTree).to.deep.equal(ofBrowser);
      expect(ofTree.at(-1)[0].at(-1).slice(0, 2)).to.deep.equal([350, 270]);
    });

    for (const [what, kind, scroller] of [
      ['the page', 'canvas', 'window'],
      ['a container', 'scroller', 'world.scroller'],
    ]) {
      it(`updates the hover when ${what} scrolls under a mouse at rest`, async () => {
        const log = await play(user, kind, async () => {
          await user.moveTo([grip[0], 20]);
          await evaluate(`
            window.moves = 0;
            world.element.addEventListener('pointermove', () => moves++);`);
          for (const [top, name] of [
            [70, 'a'],
            [220, 'grip'],
            [600, 'none'],
            [70, 'a'],
          ]) {
            await evaluate(`${scroller}.scrollTo(0, ${top})`);
            await user.waitFor(`world.input.hovered() === (world.nodes.${name} ?? null)`);
          }
        });
        expectInOrder(log, ['pointerenter a', 'pointerleave a ~grip', 'pointerenter grip ~a', 'pointerleave root']);
        // WebKit makes moves of its own after a scroll.
        expect(only(log, /pointermove/)).to.have.length(await evaluate('moves'));
      });
    }

    it('sets touch-action only where the page has not, even before the element is in the document', async () => {
      await play(user, 'scroller', () => {});
      expect(await evaluate('getComputedStyle(world.element).touchAction')).to.equal('none');
      const values = await evaluate(`import('/dist/esm/input/index.mjs').then(async ({ observeInput }) => {
        document.body.innerHTML = '<style>canvas { touch-action: pan-y }</style><canvas></canvas>';
        const canvases = [document.querySelector('canvas'), document.createElement('canvas')];
        for (const canvas of canvases) observeInput(canvas, () => {});
        document.body.append(canvases[1]);
        await drawn();
        return canvases.map((canvas) => getComputedStyle(canvas).touchAction);
      })`);
      expect(values).to.deep.equal(['pan-y', 'pan-y']);
    });
  });
}
