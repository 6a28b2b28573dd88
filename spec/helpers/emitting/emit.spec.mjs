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

  it('names a bad argument', () => {
    expect(() => emit({}, 'x')).to.throw(TypeError, '"target"');
    expect(() => emit(targets[0][0], 'x', 1, true)).to.throw(TypeError, '"init"');
  });
});
