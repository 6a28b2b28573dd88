// Real half-equipped hosts are run in spec/integration/hosts.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { install } from 'event-target-tree/polyfill';

const classes = ['Event', 'CustomEvent', 'EventTarget'];

describe('install', () => {
  const host = { Event, CustomEvent, EventTarget };
  const descriptors = Object.fromEntries(
    classes.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]),
  );
  const targetMembers = Object.getOwnPropertyDescriptors(EventTarget.prototype);
  afterEach(() => {
    Object.defineProperties(host.EventTarget.prototype, targetMembers);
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

  it("replaces a target that takes the host's event and calls nobody, as in a Firefox content script", () => {
    globalThis.EventTarget = class {
      addEventListener() {}
      dispatchEvent() {}
    };
    expect([install(), install()]).to.deep.equal([['EventTarget'], []]);
    const [target, listener] = [new EventTarget(), sinon.spy()];
    target.addEventListener('x', listener);
    target.dispatchEvent(new Event('x'));
    expect(listener.callCount).to.equal(1);
  });

  it('leaves a target that refuses the global Event, since it may take another', () => {
    globalThis.EventTarget = new JSDOM().window.EventTarget;
    expect(install()).to.deep.equal([]);
  });

  describe('beside nodes whose EventTarget cannot be constructed', () => {
    let window, node;
    beforeEach(() => {
      ({ window } = new JSDOM());
      node = window.document.body;
      globalThis.EventTarget = unconstructible(window.EventTarget.prototype);
    });

    it('lets a later patch of the prototype reach nodes and our targets', () => {
      install();
      const { addEventListener } = EventTarget.prototype;
      const patched = [];
      EventTarget.prototype.addEventListener = function (...args) {
        patched.push(this);
        addEventListener.apply(this, args);
      };
      const [ours, listener] = [new EventTarget(), sinon.spy()];
      for (const target of [node, ours]) target.addEventListener('x', listener);
      node.dispatchEvent(new window.Event('x'));
      ours.dispatchEvent(new Event('x'));
      expect(patched).to.have.ordered.members([node, ours]);
      expect(listener.thisValues).to.have.ordered.members([node, ours]);
      expect([ours.constructor, EventTarget.name]).to.deep.equal([EventTarget, 'EventTarget']);
    });

    it("lets a subclass override a method, and leaves a node the host's", () => {
      install();
      const log = [];
      class Sub extends EventTarget {
        addEventListener(type, listener) {
          super.addEventListener(`${type}!`, listener);
        }
      }
      const ours = new Sub();
      ours.addEventListener('x', ({ type }) => log.push(type));
      ours.dispatchEvent(new Event('x!'));
      expect(() => library.mixinEventTarget(node)).to.throw(TypeError, "one of the host's targets");
      EventTarget.prototype.addEventListener.call(node, 'click', ({ type }) => log.push(type));
      node.click();
      expect(log).to.deep.equal(['x!', 'click']);
    });

    it('leaves a frozen prototype as it is', () => {
      Object.freeze(window.EventTarget.prototype);
      expect(install()).to.deep.equal(['EventTarget']);
      const [ours, listener] = [new EventTarget(), sinon.spy()];
      ours.addEventListener('x', listener);
      ours.dispatchEvent(new Event('x'));
      expect([listener.callCount, node instanceof EventTarget]).to.deep.equal([1, true]);
    });
  });
});
