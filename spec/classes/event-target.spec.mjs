import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget } from 'event-target-tree';
import { takeErrors } from '../support/hooks.mjs';
import { scriptOutput } from '../support/process.mjs';

describe('EventTarget', () => {
  let target;
  beforeEach(() => {
    target = new EventTarget();
  });

  it('converts the type, then reads the options in order, even for a null callback', () => {
    const reads = [];
    const type = { toString: () => (reads.push('type'), 'x') };
    const options = new Proxy({}, { get: (_, key) => void reads.push(key) });
    target.addEventListener(type, null, options);
    target.removeEventListener(type, undefined, options);
    expect(reads).to.deep.equal(['type', 'capture', 'once', 'passive', 'signal', 'type', 'capture']);
  });

  it('names a wrong argument and the cause, and adds nothing', () => {
    const listener = sinon.spy();
    for (const method of ['addEventListener', 'removeEventListener']) {
      expect(() => target[method]('x')).to.throw(TypeError, `${method} requires "type" and "callback"`);
      expect(() => target[method]('x', 'f')).to.throw(
        TypeError,
        '"callback" must be a function or an object (got string)',
      );
      expect(() => target[method](Symbol(), listener)).to.throw(TypeError, '"type"');
    }
    for (const signal of [null, {}, true, { aborted: false }, new EventTarget()]) {
      expect(() => target.addEventListener('x', listener, { signal })).to.throw(
        TypeError,
        '"options.signal" must be an AbortSignal',
      );
    }
    for (const event of [{ type: 'x' }, Object.create(null), { ...new Event('x'), type: 'x' }]) {
      expect(() => target.dispatchEvent(event)).to.throw(
        TypeError,
        /"event" must be an Event.*event-target-tree\/compat/,
      );
    }
    for (const [got, event] of Object.entries({ undefined, null: null, string: 'x', function: Event })) {
      expect(() => target.dispatchEvent(event)).to.throw(
        TypeError,
        `"event" must be an Event; make one with new Event(type) (got ${got})`,
      );
    }
    target.dispatchEvent(new Event('x'));
    expect(listener.callCount).to.equal(0);
  });

  it('adds nothing for a null or undefined callback', () => {
    for (const callback of [null, undefined]) target.addEventListener('x', callback);
    target.dispatchEvent(new Event('x'));
    expect(takeErrors()).to.deep.equal([]);
  });

  it('refuses an object that has only some marks of an event', () => {
    class Stoppable {
      type = 'x';
      stopImmediatePropagation() {}
    }
    for (const lookalike of [{ type: 'x', eventPhase: 0 }, new Stoppable()]) {
      expect(() => target.dispatchEvent(lookalike)).to.throw(TypeError, '"event" must be an Event');
    }
  });

  it('shows the type of a wrong receiver', () => {
    expect(() => target.dispatchEvent.call(5, new Event('x'))).to.throw(TypeError, '(got number)');
    expect(() => Event.prototype.preventDefault.call({})).to.throw(TypeError, '(got object)');
  });

  it('says that a method was taken off its object', () => {
    const { addEventListener, removeEventListener, dispatchEvent } = target;
    const { preventDefault } = new Event('x');
    for (const method of [addEventListener, removeEventListener, dispatchEvent, preventDefault]) {
      for (const receiver of [undefined, globalThis]) {
        expect(() => method.call(receiver, 'x', null)).to.throw(TypeError, 'call the method on its object, or bind it');
      }
    }
  });

  it('is not shared with an heir or a copy', () => {
    for (const other of [
      Object.create(target),
      { ...target },
      Object.assign(Object.create(EventTarget.prototype), target),
      undefined,
      1,
    ]) {
      expect(() => target.addEventListener.call(other, 'x', null)).to.throw(TypeError, '"this" must be an EventTarget');
      expect(() => target.dispatchEvent.call(other, new Event('x'))).to.throw(
        TypeError,
        '"this" must be an EventTarget',
      );
    }
  });

  it('takes a missing receiver for the global object', () => {
    expect(
      scriptOutput(`
      const { Event, mixinEventTarget } = require('event-target-tree');
      mixinEventTarget(globalThis);
      addEventListener('x', (event) => console.log(event.target === globalThis));
      dispatchEvent(new Event('x'));
    `),
    ).to.equal('true');
  });

  it('treats every string as an ordinary type', () => {
    const types = ['first', '__proto__', 'constructor', '', 'toString', '0', 'handler'];
    const heard = [];
    const listener = (event) => heard.push(event.type);
    const dispatchAll = () => types.forEach((type) => target.dispatchEvent(new Event(type)));
    dispatchAll();
    types.forEach((type) => target.addEventListener(type, listener));
    dispatchAll();
    types.forEach((type) => target.removeEventListener(type, listener));
    dispatchAll();
    expect(heard).to.deep.equal(types);
  });

  it('calls a function on the target, whatever properties it has', () => {
    const spy = sinon.spy();
    const listener = Object.setPrototypeOf(
      function () {
        spy(this);
      },
      { handleEvent: expect.fail, call: expect.fail },
    );
    target.addEventListener('x', listener);
    target.dispatchEvent(new Event('x'));
    sinon.assert.calledOnceWithExactly(spy, sinon.match.same(target));
  });

  it('looks up handleEvent on each call, and reports its absence', () => {
    const listener = {};
    target.addEventListener('x', listener);
    target.dispatchEvent(new Event('x'));
    expect(takeErrors().map(String)).to.match(/^TypeError: .*handleEvent is not a function$/);
    listener.handleEvent = sinon.spy();
    target.dispatchEvent(new Event('x'));
    expect(listener.handleEvent.thisValues).to.have.ordered.members([listener]);
  });

  it('runs a listener that the last capture listener of its type adds', () => {
    const late = sinon.spy();
    target.addEventListener('other', late);
    target.addEventListener('x', () => target.addEventListener('x', late), { capture: true, once: true });
    target.dispatchEvent(new Event('x'));
    expect(late.callCount).to.equal(1);
  });

  it("matches the standard's clone-and-walk, on long lists that change while they are walked", () => {
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    let model = [];
    let running = [];
    let calls = 0;
    const find = (callback, capture) => model.find((entry) => entry.callback === callback && entry.capture === capture);
    function remove(entry) {
      entry.removed = true;
      model = model.filter((other) => other !== entry);
    }
    function change() {
      const [callback, capture, once] = [callbacks[below(60)], below(2) === 0, below(4) === 0];
      const existing = find(callback, capture);
      if (below(3) > 0) {
        target.addEventListener('x', callback, { capture, once });
        if (!existing) model.push({ callback, capture, once });
      } else {
        target.removeEventListener('x', callback, capture);
        if (existing) remove(existing);
      }
    }
    function* expectedCalls() {
      for (const capture of [true, false]) {
        for (const entry of [...model]) if (!entry.removed && entry.capture === capture) yield entry;
      }
    }
    const callbacks = Array.from(
      { length: 60 },
      () =>
        function callback() {
          const entry = running.next().value;
          expect(entry.callback).to.equal(callback);
          if (entry.once) remove(entry);
          calls++;
          change();
        },
    );
    for (let round = 0; round < 200; round++) {
      change();
      running = expectedCalls();
      target.dispatchEvent(new Event('x'));
      expect(running.next().done).to.equal(true);
    }
    expect(calls).to.be.above(5000);
  });

  it('finds its listeners in a list that grows long, and then short, again and again', () => {
    const heard = [];
    const listeners = Array.from({ length: 40 }, (_, index) => () => heard.push(index));
    for (const kept of [3, 0, 12, 1]) {
      for (const listener of [...listeners, ...listeners]) target.addEventListener('x', listener);
      for (const listener of listeners.slice(kept)) target.removeEventListener('x', listener);
      target.dispatchEvent(new Event('x'));
      expect(heard.splice(0)).to.deep.equal([...Array(kept).keys()]);
    }
  });
});
