import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { useWebPolyfill } from '../../support/host-globals.mjs';

describe('the web polyfill', () => {
  const installOn = useWebPolyfill();

  it("keeps the host's objects instances of a replaced class, on an engine without Symbol.hasInstance", () => {
    const { window } = new JSDOM();
    const classes = {
      document: window.document,
      DOMException: { prototype: window.DOMException.prototype },
      MessageEvent: { prototype: window.MessageEvent.prototype },
    };
    const RealSymbol = Symbol;
    const installed = installOn({ ...classes, Symbol: { for: Symbol.for, toStringTag: Symbol.toStringTag } });
    globalThis.Symbol = RealSymbol;
    expect(installed).to.deep.equal(['DOMException', 'MessageEvent']);

    const [error, event] = [
      new DOMException('late', 'TimeoutError'),
      new MessageEvent('x', { data: 1, bubbles: true }),
    ];
    for (const each of [error, new window.DOMException()]) expect(each instanceof DOMException).to.equal(true);
    for (const each of [event, new window.MessageEvent('x')]) expect(each instanceof MessageEvent).to.equal(true);
    expect([String(error), error.code, DOMException.TIMEOUT_ERR]).to.deep.equal(['TimeoutError: late', 23, 23]);
    const heard = [];
    window.addEventListener('x', ({ data }) => heard.push(data));
    window.document.body.dispatchEvent(event);
    expect(heard).to.deep.equal([1]);
    expect(() => MessageEvent('x')).to.throw(TypeError, 'with new');
  });
});
