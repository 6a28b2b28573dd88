import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { defineEvent, emit, on } from 'event-target-tree/helpers';
import { scriptOutput } from '../../support/process.mjs';
import { chain } from '../../support/trees.mjs';

describe('emit', () => {
  const { window } = new JSDOM();
  const targets = [
    [new library.EventTarget(), library],
    [new EventTarget(), globalThis],
    [window.document.body, window],
    [window.document, window],
    [window, window],
    [new window.EventTarget(), window],
    [new window.AbortController().signal, window],
    [new window.XMLHttpRequest(), window],
  ];

  it("dispatches the CustomEvent of the target's own kind, and returns the result", () => {
    for (const [target, host] of targets) {
      const listener = sinon.spy((event) => event.preventDefault());
      const off = on(target, 'x', listener);
      expect([emit(target, 'x', 0, { cancelable: true }), emit(target, 'x')]).to.deep.equal([false, true]);
      expect(listener.args.map(([event]) => event instanceof host.CustomEvent && event.detail)).to.deep.equal([
        0,
        null,
      ]);
      off();
    }
  });

  it('works on a host that has Event but no CustomEvent', () => {
    expect(
      scriptOutput(`
      delete globalThis.CustomEvent;
      const target = new EventTarget();
      target.addEventListener('x', (event) => console.log(event.detail));
      require('event-target-tree/helpers').emit(target, 'x', 'heard');
    `),
    ).to.equal('heard');
  });

  it('takes each flag from init, and the payload only from its own argument', () => {
    for (const [target] of targets.slice(0, 3)) {
      const listener = sinon.spy();
      const off = on(target, 'x', listener);
      for (const init of [undefined, { bubbles: true }, { cancelable: true }, { composed: true, detail: 2 }]) {
        emit(target, 'x', 1, init);
      }
      off();
      expect(listener.args.map(([e]) => [e.bubbles, e.cancelable, e.composed, e.detail].join())).to.deep.equal([
        'false,false,false,1',
        'true,false,false,1',
        'false,true,false,1',
        'false,false,true,1',
      ]);
    }
  });

  it('makes our event for an instance of a mixed-in class that has not been used yet', () => {
    const dispatchEvent = sinon.spy();
    class Model {}
    Model.prototype.dispatchEvent = dispatchEvent;
    emit(new (library.mixinEventTarget(Model))(), 'x');
    expect(dispatchEvent.firstCall.args[0]).to.be.instanceOf(library.CustomEvent);
  });

  it("does not use the defaults of a defined event's type, which dispatchEvent does", () => {
    const Saved = defineEvent('saved', { bubbles: true });
    const [parent, child] = chain('parent', 'child');
    const heard = [];
    on(parent, Saved.type, ({ detail }) => heard.push(detail));
    emit(child, Saved.type, 'emitted');
    child.dispatchEvent(new Saved('dispatched'));
    expect(heard).to.deep.equal(['dispatched']);
  });

  it('follows a global CustomEvent that is replaced after its first use', () => {
    expect(
      scriptOutput(`
      const { emit } = require('event-target-tree/helpers');
      const target = new EventTarget();
      target.addEventListener('x', (event) => console.log(event.constructor.name));
      emit(target, 'x');
      globalThis.CustomEvent = class Replaced extends CustomEvent {};
      emit(target, 'x');
    `),
    ).to.equal('CustomEvent\nReplaced');
  });

  describe('on a target that does not lead to a window', () => {
    /** Shows only the standard members of one of jsdom's targets, as the newer versions of jsdom do. */
    const withoutInternals = (target) => new Proxy(target, { ownKeys: () => Object.getOwnPropertyNames(target) });

    function thrownBy(target) {
      try {
        emit(target, 'x');
      } catch (error) {
        return error;
      }
      expect.fail('emit did not throw');
    }

    function detailHeardOn(target) {
      let heard;
      target.addEventListener('x', (event) => (heard = event));
      emit(target, 'x', 7, { composed: true });
      expect(heard.composed).to.equal(true);
      return heard.detail;
    }

    it("uses the class of a node's document", () => {
      const document = window.document.implementation.createHTMLDocument();
      const template = Object.assign(window.document.createElement('template'), { innerHTML: '<p>' });
      const nodes = [document, document.body, template.content.firstChild];
      expect(nodes.map(withoutInternals).map(detailHeardOn)).to.deep.equal([7, 7, 7]);
    });

    it("uses the global class if the document's is missing or does not work, or is of the global realm", () => {
      const documents = [
        {},
        { createEvent: sinon.stub().throws() },
        { createEvent: () => ({ constructor: {} }) },
        { createEvent: () => new (class WithoutDetail {})() },
        { createEvent: (type) => new (class Subclass extends CustomEvent {})(type) },
      ];
      for (const ownerDocument of documents) {
        const node = Object.assign(new EventTarget(), { nodeType: 1, ownerDocument });
        const listener = sinon.spy();
        node.addEventListener('x', listener);
        emit(node, 'x');
        expect(listener.firstCall.args[0].constructor).to.equal(CustomEvent);
      }
    });

    it('does not call the createEvent of an object that is not a node', () => {
      const calendar = Object.assign(new EventTarget(), { createEvent: sinon.spy() });
      expect([detailHeardOn(calendar), calendar.createEvent.called]).to.deep.equal([7, false]);
    });

    it("passes on the target's refusal of the global class", () => {
      expect(thrownBy(withoutInternals(new window.EventTarget())).message).to.include("is not of type 'Event'");
    });

    it("passes on the target's other errors as they are", () => {
      for (const error of [new TypeError('The socket is closed'), 'a string', null]) {
        const dispatchEvent = () => {
          throw error;
        };
        expect(thrownBy(Object.assign(new EventTarget(), { dispatchEvent }))).to.equal(error);
      }
    });

    it('passes on the refusal of some other event, once the target has accepted its own', () => {
      class Relay extends EventTarget {
        dispatchEvent(event) {
          super.dispatchEvent(event);
          return super.dispatchEvent({ type: 'not an event' });
        }
      }
      expect(thrownBy(new Relay()).code).to.equal('ERR_INVALID_ARG_TYPE');
    });
  });

  it('names a bad argument', () => {
    expect(() => emit({}, 'x')).to.throw(TypeError, '"target"');
    expect(() => emit(targets[0][0], 'x', 1, true)).to.throw(TypeError, '"init"');
  });
});
