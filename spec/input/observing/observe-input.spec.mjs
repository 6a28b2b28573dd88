// On jsdom's elements, which have focus but no pointer capture. spec/integration/chromium has the tests with real input.
import { expect } from 'chai';
import { EventTarget } from 'event-target-tree';
import { observeInput } from 'event-target-tree/input';
import { JSDOM } from 'jsdom';

describe('observeInput', () => {
  let window, element, field, sent;
  beforeEach(() => {
    ({ window } = new JSDOM('<div></div><input>'));
    [element, field] = window.document.body.children;
    sent = [];
  });
  const send = (raw) => void sent.push(raw);
  const types = () => sent.splice(0).map(({ type }) => type);
  // jsdom has no PointerEvent.
  const pointerEvent = (type, init) => Object.assign(new window.MouseEvent(type, init), { pointerId: 3 });
  const press = () => element.dispatchEvent(pointerEvent('pointerdown', { cancelable: true }));

  it('sends plain dictionaries', () => {
    observeInput(element, send);
    const events = [
      pointerEvent('pointermove', { clientX: 1, modifierNumLock: true }),
      new window.WheelEvent('wheel', { deltaY: 2 }),
      new window.KeyboardEvent('keyup', { key: 'a' }),
      new window.FocusEvent('blur'),
    ];
    for (const event of events) element.dispatchEvent(event);
    expect(structuredClone(sent)).to.deep.equal(sent);
    expect(sent[0]).to.include({ type: 'pointermove', clientX: 1, pointerId: 3, modifierNumLock: true });
    expect(sent[1]).to.include({ type: 'wheel', deltaY: 2 });
    expect(sent[2]).to.include({ type: 'keyup', key: 'a' });
    expect(sent[3]).to.deep.equal({ type: 'blur', timeStamp: events[3].timeStamp });
  });

  it('cancels the event for false, and for nothing else', () => {
    const results = [false, true, undefined, 0];
    observeInput(element, ({ type }) => type === 'pointerdown' && results.shift());
    expect([press(), press(), press(), press()]).to.deep.equal([false, true, true, true]);
  });

  it('focuses a pressed element, and reports that after the press', () => {
    observeInput(element, send);
    press();
    press();
    expect([window.document.activeElement === element, types()]).to.deep.equal([
      true,
      ['pointerdown', 'focus', 'pointerdown'],
    ]);
    field.focus();
    element.focus();
    expect(types()).to.deep.equal(['blur', 'focus']);
  });

  it('reports no such focus if the press has moved it on, or has disconnected', () => {
    let react = () => field.focus();
    const disconnect = observeInput(element, (raw) => {
      send(raw);
      if (raw.type === 'pointerdown') react();
    });
    press();
    expect(types()).to.deep.equal(['pointerdown', 'blur']);
    react = disconnect;
    press();
    expect(types()).to.deep.equal(['pointerdown']);
  });

  it('undoes its changes once', () => {
    const disconnect = observeInput(element, send);
    expect([element.tabIndex, element.style.touchAction]).to.deep.equal([0, 'none']);
    disconnect();
    press();
    expect([element.hasAttribute('tabindex'), element.style.touchAction, sent]).to.deep.equal([false, '', []]);
    element.tabIndex = 3;
    disconnect();
    expect(element.tabIndex).to.equal(3);
  });

  it("keeps the element's own tabindex and touch-action", () => {
    element.tabIndex = -1;
    element.style.touchAction = 'pan-y';
    const state = () => [element.getAttribute('tabindex'), element.style.touchAction];
    const disconnect = observeInput(element, send);
    expect(state()).to.deep.equal(['-1', 'pan-y']);
    disconnect();
    expect(state()).to.deep.equal(['-1', 'pan-y']);
  });

  it('keeps a touch-action from a style sheet, also for an element that comes into the document later', () => {
    const watchers = new Set();
    window.ResizeObserver = class {
      constructor(callback) {
        Object.assign(this, { observe: () => watchers.add(callback), disconnect: () => watchers.delete(callback) });
      }
    };
    window.getComputedStyle = ({ isConnected, id }) => ({ touchAction: isConnected ? id || 'auto' : '' });
    const [early, late, plain, unused] = ['pan-y', 'pan-y', '', ''].map((id) =>
      Object.assign(window.document.createElement('p'), { id }),
    );
    element.append(early);
    for (const each of [early, late, plain]) observeInput(each, send);
    observeInput(unused, send)();
    expect(plain.style.touchAction).to.equal('none');
    for (const callback of watchers) callback();
    element.append(late, plain, unused);
    for (const callback of watchers) callback();
    expect([early, late, plain, unused].map(({ style }) => style.touchAction || '')).to.deep.equal([
      '',
      '',
      'none',
      '',
    ]);
    expect(watchers.size).to.equal(0);
  });

  it('leaves a control in its open shadow root its focus and its keys', () => {
    element.attachShadow({ mode: 'open' }).append(field);
    observeInput(element, (raw) => (send(raw), false));
    press();
    const init = { bubbles: true, cancelable: true, composed: true };
    const results = [field.dispatchEvent(pointerEvent('pointerdown', init))];
    field.focus();
    results.push(field.dispatchEvent(new window.KeyboardEvent('keydown', init)));
    press();
    expect(results).to.deep.equal([true, true]);
    expect(types()).to.deep.equal(['pointerdown', 'focus', 'pointerdown', 'blur', 'pointerdown', 'focus']);
  });

  it('refuses bad arguments, and changes nothing', () => {
    for (const wrong of [null, 'canvas', new EventTarget(), window, { style: {} }]) {
      expect(() => observeInput(wrong, send)).to.throw(TypeError, '"element" must be a DOM element');
    }
    expect(() => observeInput(element, {})).to.throw(TypeError, '"send" must be a function');
    expect(() => observeInput(element, send, null)).to.throw(TypeError, '"options" must be an object');
    for (const textInput of [null, 'textarea', element]) {
      expect(() => observeInput(element, send, { textInput })).to.throw(TypeError, '"options.textInput" must be');
    }
    expect(element.outerHTML).to.equal('<div></div>');
  });
});
