import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { defineEvent, emit, on } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../../support/builds.mjs';
import { realm } from '../../support/realms.mjs';

describe('defineEvent', () => {
  const Hit = defineEvent('hit', { bubbles: true, cancelable: true });

  it('fixes the type, and lets init override the defaults', () => {
    expect(Hit.type).to.equal('hit');
    expect(new Hit(3))
      .to.be.instanceOf(Hit)
      .and.include({ type: 'hit', detail: 3, bubbles: true, cancelable: true, composed: false });
    expect(new Hit(3, { bubbles: false, cancelable: undefined })).to.include({ bubbles: false, cancelable: true });
  });

  it('names a Base that cannot be extended', () => {
    for (const Base of [() => {}, async function () {}, function () {}.bind(null), { method() {} }.method]) {
      expect(() => defineEvent('x', {}, Base)).to.throw(TypeError, '"Base" must be an event class');
    }
  });

  it("makes events for our targets and the host's", () => {
    for (const target of [new library.EventTarget(), new EventTarget()]) {
      on(target, Hit.type, (event) => event.preventDefault());
      expect(target.dispatchEvent(new Hit(1))).to.equal(false);
    }
  });

  it("lets a subclass reach our dispatch through super, and the host's too", () => {
    class Quiet extends Hit {
      hush() {
        super.stopImmediatePropagation();
        super.preventDefault();
        return super.currentTarget;
      }
    }
    for (const target of [new library.EventTarget(), new EventTarget()]) {
      const heard = [];
      on(target, 'hit', (event) => heard.push(event.hush()));
      on(target, 'hit', () => heard.push('second'));
      expect([target.dispatchEvent(new Quiet(1)), ...heard]).to.have.ordered.members([false, target]);
    }
  });

  it("makes events for a jsdom window's elements, given that window's class", () => {
    const { window } = new JSDOM();
    const Local = defineEvent('hit', { cancelable: true }, window.CustomEvent);
    for (const target of [window.document.body, new library.EventTarget()]) {
      on(target, Local.type, (event) => event.target === target && event.preventDefault());
      expect(target.dispatchEvent(new Local(1))).to.equal(false);
    }
  });

  it("lets its prototype's methods be spied on, and takes the class of another copy", () => {
    const otherCopy = realm(scriptUnderTest(''))('EventTargetTree');
    const Own = defineEvent('own');
    const spy = (Own.prototype.preventDefault = sinon.spy(Own.prototype.preventDefault));
    for (const Class of [Own, defineEvent('own', {}, otherCopy.CustomEvent)]) {
      const target = new library.EventTarget();
      on(target, 'own', (event) => event.target === target && event.preventDefault());
      expect(target.dispatchEvent(new Class(1, { cancelable: true }))).to.equal(false);
    }
    expect(spy.callCount).to.equal(1);
  });

  it('copies its defaults, and has a type that cannot be changed', () => {
    const defaults = { composed: true };
    const Class = defineEvent('x', defaults);
    defaults.composed = false;
    expect([new Class().composed, new Class(1, {}).composed, new Class().bubbles]).to.deep.equal([true, true, false]);
    expect(Class).to.have.ownPropertyDescriptor('type').that.includes({ writable: false, enumerable: true });
  });

  it('names a bad Base or init', () => {
    expect(() => defineEvent('x', {}, {})).to.throw(TypeError, '"Base" must be a function');
    expect(() => new Hit(1, 2)).to.throw(TypeError, '"init" must be an object');
  });

  it('extends the class that it is given', () => {
    expect(new (defineEvent('tick', undefined, library.CustomEvent))())
      .to.be.instanceOf(library.CustomEvent)
      .and.include({ detail: null });
    expect(() => defineEvent('x', 1)).to.throw(TypeError, '"defaults"');
  });
});

describe('emit, given a class from defineEvent,', () => {
  it("dispatches a new event of that class, with the class's defaults unless init says otherwise", () => {
    const Saved = defineEvent('saved', { bubbles: true, cancelable: true });
    class Autosaved extends Saved {}
    for (const target of [new library.EventTarget(), new globalThis.EventTarget()]) {
      const heard = [];
      target.addEventListener('saved', (event) => {
        event.preventDefault();
        heard.push([event.constructor, event.detail, event.bubbles]);
      });
      expect([emit(target, Saved, 1), emit(target, Autosaved, 2, { cancelable: false })]).to.deep.equal([false, true]);
      expect(heard).to.deep.equal([
        [Saved, 1, true],
        [Autosaved, 2, true],
      ]);
      expect(() => emit(target, Saved, 1, 2)).to.throw(TypeError, '"init"');
    }
  });
});
