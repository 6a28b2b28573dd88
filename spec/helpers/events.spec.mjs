import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { defineEvent, delegate, emit, getEventListeners, observeListeners, on } from 'event-target-tree/helpers';
import { scriptUnderTest } from '../support/builds.mjs';
import { scriptOutput } from '../support/process.mjs';
import { realm } from '../support/realms.mjs';
import { chain } from '../support/trees.mjs';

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

describe('defineEvent', () => {
  const Hit = defineEvent('hit', { bubbles: true, cancelable: true });

  it('fixes the type, and lets init override the defaults', () => {
    expect(Hit.type).to.equal('hit');
    expect(new Hit(3))
      .to.be.instanceOf(Hit)
      .and.include({ type: 'hit', detail: 3, bubbles: true, cancelable: true, composed: false });
    expect(new Hit(3, { bubbles: false, cancelable: undefined })).to.include({ bubbles: false, cancelable: true });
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

describe('delegate', () => {
  let nodes, list, leaf, heard;
  const record = (_event, match) => heard.push(match.name);
  const named = (prefix) => (target) => target.name.startsWith(prefix);
  beforeEach(() => {
    nodes = chain('page', 'list', 'row outer', 'row inner', 'leaf');
    [, list, , , leaf] = nodes;
    heard = [];
  });

  it('finds the nearest match, up to the root and not beyond', () => {
    const offs = ['row', 'list', 'page'].map((prefix) => delegate(list, 'x', named(prefix), record));
    emit(leaf, 'x', null, { bubbles: true });
    offs.forEach((off) => off());
    emit(leaf, 'x', null, { bubbles: true });
    expect(heard).to.deep.equal(['row inner', 'list']);
  });

  it('calls the listener on the match, and not at all without one', () => {
    const listener = sinon.spy();
    delegate(list, 'x', named('row'), listener);
    emit(list, 'x');
    emit(leaf, 'x', 1, { bubbles: true });
    expect([listener.callCount, listener.thisValues[0].name, listener.args[0][0].detail]).to.deep.equal([
      1,
      'row inner',
      1,
    ]);
  });

  it('passes on passive and signal', () => {
    const controller = new AbortController();
    delegate(list, 'x', named('list'), (event) => heard.push(event.preventDefault()), {
      passive: true,
      signal: controller.signal,
    });
    expect(emit(list, 'x', null, { cancelable: true })).to.equal(true);
    controller.abort();
    emit(list, 'x');
    expect(heard).to.have.length(1);
  });

  it('removes a once listener before it calls it', () => {
    delegate(list, 'x', named('list'), () => heard.push(getEventListeners(list).length), { once: true });
    emit(list, 'x');
    expect(heard).to.deep.equal([0]);
  });

  it('can capture, and uses up once only on a match', () => {
    delegate(list, 'x', named('row'), record, { once: true, capture: true });
    delegate(list, 'x', named('leaf'), record, true);
    [list, nodes[2], leaf].forEach((target) => emit(target, 'x'));
    expect(heard).to.deep.equal(['row outer', 'leaf']);
  });

  it('takes an event that is dispatched the moment it listens, once', () => {
    const log = [];
    observeListeners(list, 'x', { first: () => [emit(list, 'x'), emit(list, 'x')], last: () => log.push('gone') });
    delegate(list, 'x', () => true, record, { once: true });
    expect([heard, log]).to.deep.equal([['list'], ['gone']]);
  });

  it("works on the host's targets, as any of their listeners", () => {
    const target = Object.assign(new EventTarget(), { name: 'host' });
    delegate(target, 'x', named('host'), record);
    delegate(target, 'x', named('host'), record);
    emit(target, 'x');
    expect(heard).to.deep.equal(['host', 'host']);
    expect(() => delegate(target, 'x', '.row', record)).to.throw(TypeError, '"matches"');
    expect(() => delegate(target, 'x', record)).to.throw(TypeError, '"listener"');
    expect(() => delegate({}, 'x', record, record)).to.throw(TypeError, '"root"');
  });
});
