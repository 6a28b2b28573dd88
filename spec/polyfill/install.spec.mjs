// Half-equipped browsers are imitated in spec/browser.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import * as library from 'event-target-tree';
import { install } from 'event-target-tree/polyfill';

const classes = ['Event', 'CustomEvent', 'EventTarget'];

describe('install', () => {
  const host = { Event, CustomEvent, EventTarget };
  const descriptors = Object.fromEntries(
    classes.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]),
  );
  afterEach(() => {
    Object.defineProperties(globalThis, descriptors);
    delete globalThis.document;
  });

  function unconstructible(prototype) {
    return Object.assign(
      function () {
        throw new TypeError('Illegal constructor');
      },
      { prototype },
    );
  }

  it('never replaces a class that works', () => {
    expect(install()).to.deep.equal([]);
    expect(globalThis).to.include(host);
  });

  it("installs what is missing, once, with the standard's attributes", () => {
    classes.forEach((name) => delete globalThis[name]);
    expect([install(), install()]).to.deep.equal([classes, []]);
    for (const name of classes) {
      expect(Object.getOwnPropertyDescriptor(globalThis, name)).to.deep.equal({
        value: library[name],
        writable: true,
        enumerable: false,
        configurable: true,
      });
    }
  });

  it('replaces all three when forced', () => {
    expect(() => install(true)).to.throw(TypeError, '"options"');
    expect([install({ force: true }), install({ force: true })]).to.deep.equal([classes, []]);
    expect(globalThis.EventTarget).to.equal(library.EventTarget);
  });

  it("builds a missing CustomEvent on the host's Event", () => {
    delete globalThis.CustomEvent;
    expect(install()).to.deep.equal(['CustomEvent']);
    class Hit extends CustomEvent {}
    const event = new Hit('x', { detail: 0, cancelable: true });
    const target = new EventTarget();
    target.addEventListener('x', () => {
      event.initCustomEvent('y');
      event.preventDefault();
    });
    expect(target.dispatchEvent(event)).to.equal(false);
    expect(event).to.be.instanceOf(Hit).and.instanceOf(Event).and.include({ type: 'x', detail: 0 });
    event.initCustomEvent('y', true, false, 2);
    expect(event).to.include({ type: 'y', bubbles: true, detail: 2 });
    expect([new CustomEvent('x').detail, CustomEvent.name, CustomEvent.length, CustomEvent.AT_TARGET]).to.deep.equal([
      null,
      'CustomEvent',
      1,
      2,
    ]);
    const misuses = [
      () => CustomEvent('x'),
      () => new CustomEvent(),
      () => new CustomEvent('x', 1),
      () => event.initCustomEvent(),
      () => CustomEvent.prototype.detail,
    ];
    for (const misuse of misuses) expect(misuse).to.throw(TypeError);
  });

  it('makes events with document.createEvent where that is the only way', () => {
    const { window } = new JSDOM();
    globalThis.document = window.document;
    globalThis.Event = unconstructible(window.Event.prototype);
    globalThis.CustomEvent = unconstructible(window.CustomEvent.prototype);
    expect(install()).to.deep.equal(['Event', 'CustomEvent']);
    const heard = [];
    window.document.addEventListener('x', (event) =>
      heard.push([event instanceof Event, event.detail, event.composed]),
    );
    window.document.body.dispatchEvent(new Event('x', { bubbles: true }));
    window.document.body.dispatchEvent(new CustomEvent('x', { bubbles: true, composed: true, detail: 1 }));
    expect(heard).to.deep.equal([
      [true, undefined, false],
      [true, 1, true],
    ]);
  });

  it("keeps the host's targets instances of an EventTarget that could not be constructed", () => {
    const node = new EventTarget();
    globalThis.EventTarget = unconstructible(host.EventTarget.prototype);
    expect(install()).to.deep.equal(['EventTarget']);
    class Sub extends EventTarget {}
    const ours = new Sub();
    library.setParent(ours, new EventTarget());
    expect([
      node instanceof EventTarget,
      node instanceof Sub,
      ours instanceof Sub,
      ours instanceof EventTarget,
    ]).to.deep.equal([true, false, true, true]);
    for (const target of [node, ours]) {
      EventTarget.prototype.addEventListener.call(target, 'x', (event) => event.preventDefault());
      expect(target.dispatchEvent(new Event('x', { cancelable: true }))).to.equal(false);
    }
    expect(() => EventTarget()).to.throw(TypeError, 'with new');
  });
});
