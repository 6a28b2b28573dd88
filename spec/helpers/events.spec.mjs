import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import es5 from 'event-target-tree/es5';
import { defineEvent, delegate, emit, observeListeners, on } from 'event-target-tree/helpers';
import { scriptOutput } from '../support/process.mjs';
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
    const Own = defineEvent('own');
    const spy = (Own.prototype.preventDefault = sinon.spy(Own.prototype.preventDefault));
    for (const Class of [Own, defineEvent('own', {}, es5.CustomEvent)]) {
      const target = new library.EventTarget();
      on(target, 'own', (event) => event.target === target && event.preventDefault());
      expect(target.dispatchEvent(new Class(1, { cancelable: true }))).to.equal(false);
    }
    expect(spy.callCount).to.equal(1);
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
  });
});
