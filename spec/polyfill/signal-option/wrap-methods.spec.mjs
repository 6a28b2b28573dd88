// The web polyfill on nodes that ignore the `signal` option. spec/integration/hosts runs those of Chromium 64 and 79.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import { getEventListeners } from 'event-target-tree/helpers';
import { AbortController } from 'event-target-tree/web';
import { useWebPolyfill } from '../../support/host-globals.mjs';

/** jsdom, whose targets know only the options in `known`. With none, they take any object for `true`. */
function createWindow(known, { holder = 'EventTarget' } = {}) {
  const { window } = new JSDOM();
  for (const name of ['addEventListener', 'removeEventListener']) {
    const method = window.EventTarget.prototype[name];
    window[holder].prototype[name] = function (type, callback, options) {
      const isDictionary = known.length > 0 && Object(options) === options;
      const seen = isDictionary ? Object.fromEntries(known.map((key) => [key, options[key]])) : !!options;
      method.call(this, type, callback, seen);
    };
  }
  return window;
}

describe('the web polyfill and the signal option', () => {
  const installOn = useWebPolyfill();
  let window, node, controller, signal, listener;
  const fire = (target = node) => target.dispatchEvent(new window.Event('x', { cancelable: true }));

  function start(given) {
    window = given;
    node = window.document.body;
    controller = new AbortController();
    ({ signal } = controller);
    listener = sinon.spy();
    // Node's own interfaces must not be taken for this host's.
    const hidden = { MessagePort: undefined, WebSocket: undefined, EventSource: undefined };
    return installOn({ ...hidden, document: window.document, Node: window.Node });
  }

  it('leaves a host that knows the option, even if that refuses the global signals', () => {
    expect(start(new JSDOM().window)).to.deep.equal([]);
  });

  it("leaves a test's stub of a document", () => {
    const element = { addEventListener() {}, removeEventListener() {}, dispatchEvent() {} };
    expect(installOn({ document: { createElement: () => element, createEvent: () => new Event('x') } })).to.deep.equal(
      [],
    );
  });

  it('finds the methods of a host that has them on Node.prototype, and reads no option that it does not', () => {
    expect(start(createWindow([], { holder: 'Node' }))).to.deep.equal([
      'Node.prototype.addEventListener',
      'Node.prototype.removeEventListener',
    ]);
    const untouchable = { get: expect.fail };
    node.addEventListener('x', () => {}, Object.defineProperties({}, { capture: untouchable, once: untouchable }));
    node.addEventListener('x', listener, { signal });
    fire();
    controller.abort();
    fire();
    expect(listener.callCount).to.equal(1);
  });

  describe('on a host that ignores it', () => {
    let installed;
    beforeEach(() => {
      installed = start(createWindow(['capture', 'once', 'passive']));
    });

    it('wraps the two methods once', () => {
      expect([installed, installOn({})]).to.deep.equal([
        ['EventTarget.prototype.addEventListener', 'EventTarget.prototype.removeEventListener'],
        [],
      ]);
    });

    const routes = {
      abort: () => controller.abort(),
      removeEventListener: () => node.removeEventListener('x', listener, true),
      once: () => fire(),
    };
    for (const [name, remove] of Object.entries(routes)) {
      it(`${name} removes the listener, and leaves the signal none`, () => {
        node.addEventListener('x', listener, { signal, capture: true, once: true });
        remove();
        fire();
        expect([listener.callCount, getEventListeners(signal).length]).to.deep.equal([name === 'once' ? 1 : 0, 0]);
        node.addEventListener('x', listener, true);
        controller.abort();
        listener.resetHistory();
        fire();
        expect(listener.callCount).to.equal(1);
      });
    }

    it('tells listeners apart by target, type and capture', () => {
      node.addEventListener('x', listener, { signal });
      node.addEventListener('x', listener, true);
      node.addEventListener('y', listener);
      window.document.addEventListener('x', listener);
      fire();
      expect(listener.callCount).to.equal(2);
      controller.abort();
      for (const target of [node, window.document]) fire(target);
      node.dispatchEvent(new window.Event('y'));
      expect(listener.callCount).to.equal(5);
    });

    it('drops a duplicate, with its signal', () => {
      const other = sinon.spy();
      node.addEventListener('x', listener);
      node.addEventListener('x', listener, { signal });
      node.addEventListener('x', other, { signal });
      node.addEventListener('x', other);
      fire();
      controller.abort();
      fire();
      expect([listener.callCount, other.callCount]).to.deep.equal([2, 1]);
    });

    it('obeys the signal of a listener that was there before, with once', () => {
      node.addEventListener('x', listener, { once: true });
      fire();
      node.addEventListener('x', listener, { signal });
      controller.abort();
      fire();
      expect(listener.callCount).to.equal(1);
    });

    it('has removed the listener before any "abort" listener runs, and adds none after', () => {
      const [hostController, readded] = [new globalThis.AbortController(), sinon.spy()];
      hostController.signal.addEventListener('abort', (event) => {
        event.stopImmediatePropagation();
        node.addEventListener('x', readded);
        fire();
      });
      for (const each of [listener, readded]) node.addEventListener('x', each, { signal: hostController.signal });
      hostController.abort();
      node.addEventListener('x', listener, { signal: hostController.signal });
      fire();
      expect([listener.callCount, readded.callCount]).to.deep.equal([0, 2]);
    });

    it('keeps the receiver, handleEvent and passive', () => {
      const object = { handleEvent: sinon.spy((event) => event.preventDefault()) };
      node.addEventListener('x', listener, { signal });
      node.addEventListener('x', object, { signal, passive: true });
      expect(fire()).to.equal(true);
      expect([...listener.thisValues, ...object.handleEvent.thisValues]).to.have.ordered.members([node, object]);
    });

    it('still ignores a null callback, and a signal that is none', () => {
      node.addEventListener('x', null, { signal });
      node.removeEventListener('x', null);
      node.addEventListener('x', listener, { signal: {} });
      fire();
      expect(listener.callCount).to.equal(1);
    });
  });
});
