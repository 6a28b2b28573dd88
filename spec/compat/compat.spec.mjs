import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { expect } from 'chai';
import sinon from 'sinon';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { takeErrors, takeWarnings } from '../support/hooks.mjs';
import { runScript } from '../support/process.mjs';
import { thrower } from '../support/trees.mjs';

const Shim = createRequire(import.meta.url)('event-target-tree/compat');

describe('compat', () => {
  let target;
  /** Dispatches, and returns the event that a listener got. */
  function received(event, during = () => {}) {
    let got;
    target.addEventListener(event.type, (value) => during((got = value)), { once: true });
    target.dispatchEvent(event);
    return got;
  }
  beforeEach(() => {
    target = new (Shim('x'))();
  });

  describe('classes', () => {
    it('are carried by the constructor that require() returns', () => {
      expect([Shim.EventTarget, Shim.default, compat.default]).to.have.ordered.members([Shim, Shim, Shim]);
      expect(() => Shim()).to.throw(TypeError, 'as a function');
    });

    it('can be made and extended in the ways of both versions', () => {
      function Old() {
        Shim.call(this);
      }
      Old.prototype = Object.create(Shim.prototype);
      compat.defineEventAttribute(Old.prototype, 'b');
      for (const Class of [
        Old,
        Shim('a', 'b'),
        Shim(['a', 'b']),
        class extends compat.defineCustomEventTarget('a', 'b') {},
      ]) {
        const instance = Object.assign(new Class(), { onb: sinon.spy() });
        instance.dispatchEvent({ type: 'b' });
        expect([instance instanceof Shim, compat.getEventAttributeValue(instance, 'b').callCount]).to.deep.equal([
          true,
          1,
        ]);
      }
    });

    it("pass instanceof the host's, and still print", () => {
      const event = new compat.CustomEvent('x', { detail: 4 });
      expect(target).to.be.instanceOf(EventTarget);
      expect(event).to.be.instanceOf(CustomEvent).and.instanceOf(Event).and.instanceOf(compat.Event);
      expect(received(event)).to.equal(event);
      expect(inspect(event)).to.match(/^CustomEvent {.*target: CustomEventTarget.*detail: 4/s);
      expect([new compat.Event().type, new compat.CustomEvent('x', 1).detail]).to.deep.equal(['undefined', null]);
    });

    it('lend their lenient methods to a mixed-in class', () => {
      const mixed = new (compat.mixinEventTarget(class {}))();
      main.setParent(mixed, target);
      target.onx = sinon.spy();
      mixed.dispatchEvent({ type: 'x', bubbles: true, size: 2 });
      expect(target.onx.args[0][0]).to.include({ size: 2, target: mixed });
    });

    it("link into the main entry's trees, and leave it strict", () => {
      const parent = new main.EventTarget();
      main.setParent(target, parent);
      parent.addEventListener('x', (event) => event.target === target && event.size === 2 && event.preventDefault());
      expect(target.dispatchEvent({ type: 'x', bubbles: true, cancelable: true, size: 2 })).to.equal(false);
      expect(() => parent.dispatchEvent({ type: 'x' })).to.throw(TypeError);
      expect(() => parent.addEventListener('x')).to.throw(TypeError);
    });
  });

  describe('events', () => {
    it('from plain objects forward fields and inherited members', () => {
      class Message {
        type = 'x';
        timeStamp = 5;
        size = 1;
        get double() {
          return this.size * 2;
        }
        isSelf() {
          return this === original;
        }
      }
      const original = new Message();
      const event = received(original, (got) => {
        got.size = 4;
      });
      expect([event.double, event.isSelf(), event.timeStamp, event.target, original.size]).to.have.ordered.members([
        8,
        true,
        5,
        target,
        4,
      ]);
      const wide = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`field${index}`, index]));
      expect(received(Object.assign(Object.create(null), wide, { type: 'x' }))).to.include(wide);
      expect(received({ ...new compat.Event('y'), type: 'x' }).type).to.equal('x');
      expect(() => target.dispatchEvent('x')).to.throw(TypeError, '"event"');
    });

    it('from plain objects pass stops and cancels back, and start as the object is', () => {
      const original = {
        type: 'x',
        cancelable: true,
        cancelBubble: false,
        returnValue: true,
        preventDefault: sinon.spy(),
        stopImmediatePropagation: sinon.spy(),
      };
      target.onx = () => false;
      received(original, (event) => event.stopImmediatePropagation());
      expect([original.preventDefault.callCount, original.stopImmediatePropagation.callCount]).to.deep.equal([1, 1]);
      expect(original).to.include({ cancelBubble: true, returnValue: false });
      target.onx = expect.fail;
      expect(target.dispatchEvent({ ...original, defaultPrevented: true })).to.equal(false);
    });

    it('passes on a cancellation once initEvent has made its event cancelable', () => {
      const original = { type: 'x', returnValue: true };
      const target = new compat.EventTarget();
      let wrapper;
      target.addEventListener('x', (event) => (wrapper = event));
      target.dispatchEvent(original);
      wrapper.initEvent('x', false, true);
      wrapper.preventDefault();
      expect(original.returnValue).to.equal(false);
    });

    it('from plain objects pass the legacy setters back too', () => {
      const original = { type: 'x', cancelable: true, cancelBubble: false, returnValue: true };
      received(original, (event) => {
        Object.assign(event, { cancelBubble: true, returnValue: false });
        expect(event).to.include({ cancelBubble: true, returnValue: false });
      });
      expect(original).to.include({ cancelBubble: true, returnValue: false });
    });

    it('from objects whose legacy fields are read-only can still be stopped and canceled', () => {
      const getters = {
        get cancelBubble() {
          return false;
        },
        get returnValue() {
          return true;
        },
      };
      for (const original of [
        Object.freeze({ ...getters, type: 'x', cancelable: true }),
        Object.assign(Object.create(getters), { type: 'x', cancelable: true }),
      ]) {
        expect(
          received(original, (event) => [event.stopPropagation(), event.preventDefault()]).defaultPrevented,
        ).to.equal(true);
      }
    });

    it('of the host are passed as they are, unless they are in flight or frozen', () => {
      const event = new CustomEvent('x', { detail: 1, cancelable: true });
      expect(received(event)).to.equal(event);
      expect(received(Object.freeze(new CustomEvent('x', { detail: 2 }))).detail).to.equal(2);

      const button = new EventTarget();
      const click = new CustomEvent('x', { detail: 3, cancelable: true });
      const seen = [];
      const forward = () => seen.push(received(click, (got) => got.preventDefault()).detail, click.target);
      button.addEventListener('x', () => {
        click.stopPropagation();
        forward();
      });
      button.addEventListener('x', forward);
      expect(button.dispatchEvent(click)).to.equal(false);
      expect(seen).to.have.ordered.members([3, button, 3, button]);
    });

    it("in flight can be forwarded if they are stand-ins, but not if they are compat's own", () => {
      const other = new Shim();
      const listener = sinon.spy();
      other.addEventListener('x', listener);
      received({ type: 'x', size: 1 }, (event) => other.dispatchEvent(event));
      expect(listener.args[0][0]).to.include({ size: 1, target: other });
      received(new compat.Event('x'), (event) => other.dispatchEvent(event));
      expect(takeErrors().map(({ name }) => name)).to.deep.equal(['InvalidStateError']);
    });
  });

  describe('warnings', () => {
    const listener = () => {};
    const cases = {
      W01: () => received(new compat.Event('x'), (event) => event.initEvent()),
      W02: () => {
        new compat.Event('x').cancelBubble = false;
      },
      W03: () => {
        new compat.Event('x').returnValue = true;
      },
      W04: () => {
        new compat.Event('x').returnValue = false;
      },
      W05() {
        target.addEventListener('x', (event) => event.preventDefault(), { passive: true });
        expect(target.dispatchEvent({ type: 'x', cancelable: true })).to.equal(true);
      },
      W06: () => [true, true].forEach((capture) => target.addEventListener('x', listener, capture)),
      'W06 W07 W07 W07'() {
        target.addEventListener('x', listener, { signal: null });
        target.addEventListener('x', listener, { once: true, passive: true, signal: new AbortController().signal });
      },
      'W08 W08 W08'() {
        target.addEventListener();
        target.removeEventListener('x', null);
        target.addEventListener('x', {});
        target.dispatchEvent({ type: 'x' });
      },
      W09: () => compat.setEventAttributeValue(target, 'x', 'code'),
    };
    for (const [codes, provoke] of Object.entries(cases)) {
      it(`${codes} take the place of an error`, () => {
        provoke();
        expect(takeWarnings().join(' ')).to.equal(codes);
      });
    }

    it('go to the console by default, and survive a handler that throws', () => {
      const warn = sinon.stub(console, 'warn');
      for (const handler of [thrower(new Error('handler')), undefined]) {
        compat.setWarningHandler(handler);
        target.addEventListener('x', null);
      }
      sinon.assert.calledOnceWithExactly(warn, sinon.match('handleEvent'), null);
      expect(() => compat.setWarningHandler(1)).to.throw(TypeError, '"handler"');
    });
  });

  describe("listeners' errors", () => {
    it("reach compat's handler as Errors", () => {
      const bare = Object.create(null);
      target.onx = thrower('text');
      target.addEventListener('x', { handleEvent: thrower(bare) });
      main.setErrorHandler(() => takeErrors());
      target.dispatchEvent({ type: 'x' });
      const errors = takeErrors();
      expect(errors.map((error) => error instanceof Error && error.cause)).to.have.ordered.members(['text', bare]);
      expect(errors[0].message).to.equal('text');
      expect(() => compat.setErrorHandler(1)).to.throw(TypeError, '"handler"');
    });

    it('from a handler go by the entry through which it was last set', () => {
      const places = [];
      main.setErrorHandler(() => places.push('main'));
      compat.setErrorHandler(() => places.push('compat'));
      for (const entry of [main, compat, main]) {
        entry.setEventAttributeValue(target, 'x', thrower('oops'));
        main.EventTarget.prototype.dispatchEvent.call(target, new main.Event('x'));
      }
      expect(places).to.deep.equal(['main', 'compat', 'main']);
    });

    const program = (event) => `
      const { EventTarget, Event } = require('event-target-tree/compat');
      const target = new EventTarget();
      target.addEventListener('x', () => { throw new Error('boom'); });
      target.dispatchEvent(${event});
      setTimeout(() => console.log('alive'), 5);
    `;
    const hear = "process.on('uncaughtException', (error) => console.log('heard', error.message));";
    const runs = {
      'are logged and do not end the process': [program("new Event('x')"), 'alive'],
      'are announced to a version 6 program': [hear + program("new Event('x')"), 'heard boom\nalive'],
      'do not stop the dispatch if a listener of the process throws': [
        `process.on('uncaughtException', (error) => { if (error !== 'again') throw 'again'; console.log('took', error); });
        ${program("new Event('x')")}`,
        'took again\nalive',
      ],
      'are not announced to a version 5 program': [hear + program("{ type: 'x' }"), 'alive'],
    };
    for (const [name, [source, expected]] of Object.entries(runs)) {
      it(name, () => {
        const { status, stdout, stderr } = runScript(source);
        expect([status, stdout]).to.deep.equal([0, expected]);
        expect(stderr).to.include('Error: boom');
      });
    }
  });
});
