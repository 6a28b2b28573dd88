// Events as Chromium, Firefox and WebKitGTK sent them to an observed element, replayed on jsdom's elements.
// spec/integration/browsers has the same cases with real input.
import { expect } from 'chai';
import { observeInput } from 'event-target-tree/input';
import { JSDOM } from 'jsdom';
import { createStage } from '../../support/stage.mjs';

/** jsdom has no layout and no capture. The element is 300 by 200 at 50/50, under an overlay from a clientY of 200 on. */
function createPage() {
  const { window } = new JSDOM('<div><canvas></canvas><button><b></b></button></div><textarea></textarea>');
  const { document } = window;
  const [element, canvas, button, label, textarea] = document.body.querySelectorAll('*');
  const captured = new Set();
  Object.assign(element, {
    setPointerCapture: (id) => captured.add(id),
    releasePointerCapture: (id) => captured.delete(id),
    hasPointerCapture: (id) => captured.has(id),
    getBoundingClientRect: () => ({ left: 50, top: 50, width: 300, height: 200 }),
  });
  document.elementFromPoint = (x, y) => (x < 350 && y < 200 ? element : document.body);

  /** An event is "type button buttons clientX/clientY timeStamp". Returns false if the last one was canceled. */
  function replay(lines, target = element, more = {}) {
    let result;
    for (const line of lines) {
      const [type, ...numbers] = line.split(/[ /]+/);
      const [button, buttons, clientX, clientY, timeStamp] = numbers.map(Number);
      const event = new window.Event(type, { bubbles: type !== 'pointerleave', cancelable: true, composed: true });
      if (timeStamp !== undefined) {
        const offsets =
          target === element ? { offsetX: clientX - 50, offsetY: clientY - 50 } : { offsetX: 1, offsetY: 1 };
        Object.assign(event, { button, buttons, clientX, clientY, pointerId: 1, pointerType: 'mouse' }, offsets);
        Object.defineProperty(event, 'timeStamp', { value: timeStamp });
      }
      result = target.dispatchEvent(Object.defineProperties(event, Object.getOwnPropertyDescriptors(more)));
      if (type === 'pointerup') captured.clear();
    }
    return result;
  }
  return { document, element, canvas, button, label, textarea, replay };
}

describe("a browser's own events", () => {
  let document, element, canvas, button, label, textarea, replay, root, a, b, input, take, takeEvents, disconnect;
  beforeEach(() => {
    ({ document, element, canvas, button, label, textarea, replay } = createPage());
    ({ root, a, b, input, take, takeEvents } = createStage());
    disconnect = observeInput(element, (raw) => input.handle(raw.offsetX < 100 ? a : b, raw), { textInput: textarea });
  });
  function watchScene() {
    const log = [];
    for (const type of ['scenefocus', 'sceneblur']) root.addEventListener(type, () => log.push(type));
    return log;
  }

  describe('at the end of a capture', () => {
    const click = ['pointerdown 0 1 100/100 919', 'pointerup 0 0 100/100 996'];

    it('keep the hover, though WebKit leaves and enters', () => {
      replay([...click, 'pointerleave -1 0 100/100 996', 'pointerenter -1 0 100/100 996']);
      expect([take(/out|leave|enter|click/), input.hovered()]).to.deep.equal([['enter root', 'enter a', 'click a'], a]);
    });

    for (const [kind, leave, more] of [
      ['that comes later', 'pointerleave -1 0 100/100 997'],
      ['to another element', 'pointerleave -1 0 100/100 996', { relatedTarget: {} }],
      ['under an overlay', 'pointerleave -1 0 100/210 996'],
      ['of a pen', 'pointerleave -1 0 100/100 996', { pointerType: 'pen' }],
    ]) {
      it(`end the hover with a leave ${kind}`, () => {
        replay([...click, leave], element, more);
        expect(take(/leave/)).to.deep.equal(['leave a', 'leave root']);
      });
    }
  });

  describe('during a press that goes outside', () => {
    for (const [where, point] of Object.entries({ 'over an overlay': '100/210', 'beyond the edge': '400/100' })) {
      const drag = [`pointermove -1 1 ${point} 4116`, `pointerup 0 0 ${point} 4178`, `pointerleave 0 0 ${point} 4178`];

      it(`hover and click nothing ${where}, and reach the root`, () => {
        replay(['pointerdown 0 1 100/100 4058']);
        take();
        replay(drag.slice(0, 1));
        input.updateHover(b);
        replay(drag.slice(1));
        expect(take()).to.deep.equal(['out a', 'leave a', 'leave root', 'move root', 'up root']);
      });

      it(`go to the target that has the capture ${where}`, () => {
        replay(['pointerdown 0 1 100/100 4058']);
        input.setPointerCapture(a, 1);
        take();
        replay(drag);
        expect(take(/move|up|click|enter|leave/)).to.deep.equal(['move a', 'up a', 'click a', 'leave a', 'leave root']);
      });
    }

    it('are outside where the document finds nothing, unless it finds nothing anywhere', () => {
      const click = ['pointerdown 0 1 100/100 1', 'pointerup 0 0 100/100 2'];
      document.elementFromPoint = (x) => (x < 100 ? element : null);
      replay(click);
      expect(take(/up|^click/)).to.deep.equal(['up root']);
      document.elementFromPoint = () => null;
      replay(click);
      expect(take(/up|^click/)).to.deep.equal(['up a', 'click a']);
    });

    it("end a target's capture at a leave, once the element has lost its own", () => {
      replay(['pointerdown 0 1 100/100 1']);
      input.setPointerCapture(a, 1);
      replay(['pointerleave -1 1 400/100 2']);
      expect(take(/capture|leave/)).to.deep.equal(['gotcapture a']);
      element.releasePointerCapture(1);
      replay(['pointerleave -1 1 400/100 3']);
      expect(take()).to.deep.equal(['lostcapture a', 'out a', 'leave a', 'leave root']);
    });

    it('tell the root of a cancel', () => {
      replay(['pointerdown 0 1 100/100 1', 'pointermove -1 1 400/100 2', 'pointercancel -1 0 400/100 3']);
      expect(take(/cancel/)).to.deep.equal(['cancel root']);
    });
  });

  it("have the wheel's delta read before its mode, which keeps Firefox's in pixels", () => {
    let isInLines;
    replay(['wheel 0 0 104/104 14688'], element, {
      get deltaMode() {
        isInLines ??= true;
        return isInLines ? 1 : 0;
      },
      get deltaY() {
        isInLines ??= false;
        return isInLines ? 6 : 114;
      },
    });
    expect(takeEvents(/wheel/)[0]).to.include({ deltaY: 114, deltaMode: 0 });
  });

  describe('for a context menu', () => {
    for (const [browser, menu] of Object.entries({
      Chromium: 'contextmenu -1 0 200/150 5270',
      Firefox: 'contextmenu 0 0 50/69 7365',
      WebKit: 'contextmenu 2 0 50/249 2826',
    })) {
      it(`go to the focused target after the Menu key in ${browser}, or else to the root`, () => {
        for (const target of [a, b, null]) {
          input.focus(target);
          replay(['keydown', menu, 'keyup']);
        }
        expect(take(/menu/)).to.deep.equal(['contextmenu a', 'contextmenu b', 'contextmenu root']);
      });
    }

    it('go to the target under the mouse, whether the menu comes with the press or after the release', () => {
      b.disabled = true;
      replay(['keydown', 'pointerdown 2 2 200/100 1', 'keydown', 'contextmenu 2 2 200/100 1']);
      replay(['pointerup 2 0 200/100 2', 'contextmenu 2 0 200/100 2']);
      expect(take(/menu/)).to.deep.equal(['contextmenu b', 'contextmenu b']);
    });
  });

  it("click after WebKit's native menu, where the press is a move", () => {
    replay(['pointerdown 2 2 100/100 2731', 'contextmenu 2 2 100/100 2731', 'pointermove 0 0 100/100 2741']);
    replay(['pointermove -1 0 90/90 4097']);
    take();
    replay(['pointermove 0 1 90/90 4138', 'pointerup 0 0 90/90 4138']);
    expect(take()).to.deep.equal(['down a', 'up a', 'click a']);
  });

  it("make no press of a script's moves, whose button is 0 by default", () => {
    replay(['pointerdown 0 0 100/100 1', 'pointermove 0 1 101/100 2', 'pointermove 0 1 102/100 3']);
    expect(take(/down|move/)).to.deep.equal(['down a', 'move a', 'move a']);
  });

  it("make no press of a finger's move that follows another's release", () => {
    replay(['pointerdown 0 1 100/100 1'], element, { pointerType: 'touch', pointerId: 2 });
    replay(['pointerdown 0 1 120/100 2', 'pointerup 0 0 120/100 3'], element, { pointerType: 'touch', pointerId: 3 });
    take();
    replay(['pointermove 0 1 101/100 4'], element, { pointerType: 'touch', pointerId: 2 });
    expect(take(/down|move/)).to.deep.equal(['move a']);
  });

  it("name WebKit's Shift+Tab, and no other unknown key", () => {
    for (const code of ['Tab', 'Fn']) replay(['keydown'], element, { key: 'Unidentified', code, shiftKey: true });
    expect(takeEvents(/key/).map(({ key }) => key)).to.deep.equal(['Tab', 'Unidentified']);
  });

  it("click after WebKit's moves with no buttons, only under a pointer lock", () => {
    const press = ['pointerdown 0 1 104/104 16150', 'pointermove -1 0 104/104 16504', 'pointerup 0 0 104/104 16898'];
    replay(press);
    expect(take(/click/)).to.deep.equal([]);
    document.pointerLockElement = element;
    replay(press);
    expect(take(/click/)).to.deep.equal(['click a']);
  });

  it('tell the root of a window switch once, though WebKit repeats its focus and no target is focused', () => {
    const log = watchScene();
    replay(['focus', 'keydown', 'blur', 'focus', 'focus']);
    expect(log).to.deep.equal(['scenefocus', 'sceneblur', 'scenefocus']);
  });

  describe('at a child', () => {
    it("have the element's offsets, and take no capture", () => {
      replay(['pointerdown 0 1 200/100 1'], canvas);
      expect(takeEvents(/down/)[0]).to.include({ target: b, offsetX: 150, offsetY: 50 });
      expect([element.hasPointerCapture(1), document.activeElement]).to.deep.equal([false, element]);
    });

    it('take the capture once the press leaves the element, and not after its release', () => {
      replay(['pointerdown 0 1 200/100 1', 'pointermove -1 1 210/100 2'], canvas);
      replay(['pointerleave -1 1 400/100 3']);
      expect([element.hasPointerCapture(1), take(/move/)]).to.deep.equal([true, ['move b', 'move root']]);
      replay(['pointerup 0 0 400/100 4']);
      replay(['pointerdown 0 1 200/100 5', 'pointerup 0 0 200/100 6'], canvas);
      replay(['pointerleave -1 1 400/100 7']);
      expect([element.hasPointerCapture(1), take(/move/)]).to.deep.equal([false, []]);
    });

    it('leave the capture to an element that has taken it', () => {
      replay(['pointerdown 0 1 200/100 1'], canvas);
      take();
      replay(['pointerleave -1 1 210/100 2'], element, { relatedTarget: { hasPointerCapture: () => true } });
      expect([element.hasPointerCapture(1), take()]).to.deep.equal([false, ['out b', 'leave b', 'leave root']]);
    });

    it('leave a control its focus and its keys, and are not canceled there', () => {
      button.focus();
      replay(['pointerdown 0 1 200/100 1', 'pointerup 0 0 200/100 2'], label);
      expect([document.activeElement, input.focused]).to.deep.equal([button, null]);
      replay(['keydown', 'contextmenu 2 0 200/100 3', 'keyup'], button);
      expect(take(/key|menu/)).to.deep.equal([]);
      root.addEventListener('pointerdown', (event) => event.preventDefault());
      expect([label, canvas].map((child) => replay(['pointerdown 0 1 200/100 4'], child))).to.deep.equal([true, false]);
    });
  });

  describe('at a text input', () => {
    it("bring its keys, which can be canceled, and not its mouse's menu", () => {
      input.focus(a);
      a.addEventListener('keyup', (event) => event.preventDefault());
      replay(['contextmenu 2 2 500/100 1'], textarea);
      expect([replay(['keydown'], textarea), replay(['keyup'], textarea)]).to.deep.equal([true, false]);
      expect(take(/key|menu/)).to.deep.equal(['keydown a', 'keyup a']);
    });

    it('are no blur between the two elements, and a press leaves the focus there', () => {
      const log = watchScene();
      a.addEventListener('focus', () => textarea.focus());
      replay(['pointerdown 0 1 100/100 1', 'pointerup 0 0 100/100 2', 'pointerdown 0 1 100/100 3']);
      expect([replay(['mousedown']), document.activeElement]).to.deep.equal([false, textarea]);
      element.focus();
      expect(replay(['mousedown'])).to.equal(true);
      textarea.focus();
      expect([log, take(/^(focus|blur)$/)]).to.deep.equal([['scenefocus'], ['focus a']]);
      button.focus();
      expect([log, take(/^(focus|blur)$/)]).to.deep.equal([['scenefocus', 'sceneblur'], ['blur a']]);
    });

    it('end with the connection', () => {
      disconnect();
      textarea.focus();
      expect([replay(['keydown'], textarea), replay(['mousedown']), take()]).to.deep.equal([true, true, []]);
    });
  });
});
