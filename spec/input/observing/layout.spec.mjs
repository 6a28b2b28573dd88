// Offsets and scrolling, on jsdom with a stand-in for a browser's layout. spec/integration/browsers has the real ones.
import { expect } from 'chai';
import { observeInput } from 'event-target-tree/input';
import { JSDOM } from 'jsdom';

describe('observeInput in a page with a layout', () => {
  let window, document, scroller, element, child, layout, sent, disconnect;
  beforeEach(() => {
    ({ window } = new JSDOM('<main><div><p></p></div></main>'));
    ({ document } = window);
    [scroller, element, child] = document.body.querySelectorAll('*');
    // The element begins 100 pixels down the page, and its child 30 further.
    layout = { scrollTop: 0, countsBorder: false };
    Object.defineProperty(document.documentElement, 'clientWidth', { value: 800 });
    document.elementFromPoint = (_x, y) => (y + layout.scrollTop < 300 ? element : document.body);
    window.getComputedStyle = ({ dataset }) => dataset;
    const topOf = (target) => (target === child ? 130 : 100) - layout.scrollTop;
    window.PointerEvent = class extends window.MouseEvent {
      constructor(type, { pointerType = 'mouse', coalescedEvents = [], ...init }) {
        super(type, { bubbles: type !== 'pointerleave', ...init });
        Object.assign(this, { pointerType, pointerId: 1, getCoalescedEvents: () => coalescedEvents });
      }
      get offsetX() {
        const border = this.target?.style.borderLeftWidth || '0';
        return this.clientX - (layout.countsBorder ? 0 : parseInt(border));
      }
      get offsetY() {
        return this.clientY - topOf(this.target);
      }
    };
    sent = [];
    disconnect = observeInput(element, (raw) => void sent.push(raw));
  });
  const fire = (target, type, init) => target.dispatchEvent(new window.PointerEvent(type, { clientY: 150, ...init }));
  const take = () => sent.splice(0).map(({ type, offsetY, isOutside }) => `${type} ${isOutside ? 'outside' : offsetY}`);
  function scroll(target, top) {
    layout.scrollTop = top;
    target.dispatchEvent(new window.Event('scroll', { bubbles: target === document }));
  }

  it("gives a child's move, and its points, the element's offsets", () => {
    fire(child, 'pointermove', { coalescedEvents: [{ clientY: 140, offsetY: 10 }] });
    expect([sent[0].offsetY, sent[0].coalescedEvents[0].offsetY]).to.deep.equal([50, 40]);
  });

  it('takes the zoom out of them, whether or not the browser tells it', () => {
    [scroller.dataset.zoom, element.dataset.zoom] = ['0.5', '0.5'];
    fire(element, 'pointermove');
    element.currentCSSZoom = 2;
    fire(child, 'pointermove');
    expect(take()).to.deep.equal(['pointermove 200', 'pointermove 25']);
  });

  for (const countsBorder of [false, true]) {
    it(`measures from inside the border, if the browser measures from ${countsBorder ? 'outside' : 'inside'}`, () => {
      layout.countsBorder = countsBorder;
      element.style.border = '10px solid';
      Object.defineProperty(element, 'clientLeft', { value: 10 });
      fire(element, 'pointermove', { clientX: 25 });
      expect([sent[0].offsetX, document.documentElement.children.length]).to.deep.equal([15, 2]);
    });
  }

  it('sends a pointerover for each scroll above the element, while the mouse is there', () => {
    fire(element, 'pointermove', { buttons: 1, ctrlKey: true });
    fire(element, 'pointermove', { pointerType: 'touch', clientY: 110 });
    take();
    scroll(document, 20);
    expect(structuredClone(sent[0])).to.include({ clientY: 150, buttons: 1, ctrlKey: true, pointerType: 'mouse' });
    scroll(scroller, 40);
    scroll(child, 50);
    scroll(scroller, 200);
    expect(take()).to.deep.equal(['pointerover 70', 'pointerover 90', 'pointerover outside']);
  });

  for (const [when, act] of Object.entries({
    'the mouse has left': () => fire(element, 'pointerleave'),
    'the pointer is locked': () => (document.pointerLockElement = element),
    'it is disconnected': () => disconnect(),
    'the element was removed, and one scroll has shown that': () => [element.remove(), scroll(document, 10)],
  })) {
    it(`sends nothing for a scroll once ${when}`, () => {
      fire(element, 'pointermove');
      act();
      take();
      scroll(document, 20);
      expect(take()).to.deep.equal([]);
    });
  }

  it("sends the browser's own pointerover only for a pointer that hovers", () => {
    for (const init of [{ buttons: 1 }, { pointerType: 'touch' }, {}]) fire(element, 'pointerover', init);
    expect(take()).to.deep.equal(['pointerover 50']);
  });
});
