import { expect } from 'chai';
import { CustomEvent, Event, EventTarget, dispatchTrustedEvent, setUnforgeableIsTrusted } from 'event-target-tree';
import { scriptOutput } from '../support/process.mjs';

describe('Event', () => {
  it('starts with the standard values', () => {
    const event = new Event('x');
    expect(event).to.include({
      type: 'x',
      target: null,
      srcElement: null,
      currentTarget: null,
      eventPhase: 0,
      bubbles: false,
      cancelable: false,
      composed: false,
      defaultPrevented: false,
      returnValue: true,
      cancelBubble: false,
      isTrusted: false,
    });
    expect(event.composedPath()).to.deep.equal([]);
  });

  it('converts the type, then reads each member of the dictionary once, in order', () => {
    const reads = [];
    const type = { toString: () => (reads.push('type'), 'x') };
    const event = new CustomEvent(type, new Proxy({}, { get: (_, key) => reads.push(key) }));
    expect(reads).to.deep.equal(['type', 'bubbles', 'cancelable', 'composed', 'detail']);
    expect(event).to.include({ type: 'x', bubbles: true, cancelable: true, composed: true, detail: 5 });
    expect(new Event(undefined, null).type).to.equal('undefined');
  });

  it('names a wrong argument and the cause', () => {
    for (const Class of [Event, CustomEvent]) {
      expect(() => new Class()).to.throw(TypeError, `${Class.name} requires "type"`);
      expect(() => new Class(Symbol())).to.throw(TypeError, '"type" must be a string (got symbol)');
      expect(() => new Class('x', true)).to.throw(TypeError, '"eventInitDict" must be an object (got boolean)');
    }
    expect(() => new Event('x').initEvent()).to.throw(TypeError, 'initEvent requires "type"');
    expect(() => new CustomEvent('x').initCustomEvent()).to.throw(TypeError, 'initCustomEvent requires "type"');
  });

  it('refuses a receiver that is not the event or its proxy', () => {
    const event = new Event('x');
    for (const receiver of [null, {}, { ...event }, Object.create(event), Event.prototype]) {
      expect(() => Reflect.get(Event.prototype, 'type', receiver)).to.throw(TypeError, '"this" must be an Event');
    }
    expect(() => Reflect.get(CustomEvent.prototype, 'detail', event)).to.throw(
      TypeError,
      '"this" must be a CustomEvent',
    );
    expect(new Proxy(event, {}).type).to.equal('x');
  });

  it('lets the legacy setters set their flags but never unset them', () => {
    const event = new Event('x', { cancelable: true });
    Object.assign(event, { cancelBubble: false, returnValue: true });
    expect(event).to.include({ cancelBubble: false, defaultPrevented: false });
    Object.assign(event, { cancelBubble: true, returnValue: false });
    Object.assign(event, { cancelBubble: false, returnValue: true });
    expect(event).to.include({ cancelBubble: true, defaultPrevented: true, returnValue: false });
  });

  it('is reset by initCustomEvent, except during a dispatch', () => {
    const target = new EventTarget();
    const event = new CustomEvent('x', { cancelable: true, composed: true, detail: 0 });
    target.addEventListener('x', () => {
      event.preventDefault();
      event.initCustomEvent('y', true, false, 1);
    });
    dispatchTrustedEvent(target, event);
    expect(event).to.include({ type: 'x', detail: 0, defaultPrevented: true, isTrusted: true, target });
    event.stopPropagation();
    event.initCustomEvent('y', true);
    expect(event).to.include({
      type: 'y',
      bubbles: true,
      cancelable: false,
      composed: true,
      detail: null,
      defaultPrevented: false,
      cancelBubble: false,
      isTrusted: false,
      target: null,
    });
  });

  for (const method of ['initEvent', 'initCustomEvent']) {
    it(`needs only a type for ${method}`, () => {
      const event = new CustomEvent('x', { bubbles: true, cancelable: true });
      event[method]('y');
      expect(event).to.include({ type: 'y', bubbles: false, cancelable: false });
    });
  }

  it('is stamped on the clock of performance.now()', () => {
    const before = performance.now();
    expect(new Event('x').timeStamp).to.be.within(before, performance.now());
  });

  it('shows only isTrusted to Object.keys and JSON', () => {
    expect(JSON.stringify(new CustomEvent('x', { detail: 1 }))).to.equal('{"isTrusted":false}');
  });
});

describe('isTrusted', () => {
  it('is an own accessor that cannot be forged', () => {
    const event = new Event('x');
    expect(Object.getOwnPropertyDescriptor(event, 'isTrusted')).to.include({
      set: undefined,
      enumerable: true,
      configurable: false,
    });
    expect(() => Object.defineProperty(event, 'isTrusted', { value: true })).to.throw(TypeError);
  });

  it('can be read from a copy of the own properties, as jest makes one to print', () => {
    const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(new Event('x')));
    expect(copy.isTrusted).to.equal(false);
  });

  it('is true through dispatchTrustedEvent, until a later dispatchEvent', () => {
    const target = new EventTarget();
    const event = new Event('x');
    const seen = [];
    target.addEventListener('x', () => seen.push(event.isTrusted));
    expect(dispatchTrustedEvent(target, event)).to.equal(true);
    seen.push(event.isTrusted);
    target.dispatchEvent(event);
    expect(seen).to.deep.equal([true, true, false]);
  });

  it("cannot be given to the host's events", () => {
    const target = new EventTarget();
    const event = new globalThis.Event('x');
    expect(() => dispatchTrustedEvent(target, event)).to.throw(TypeError, 'an Event of event-target-tree');
    target.dispatchEvent(event);
    expect(() => dispatchTrustedEvent(target, event)).to.throw(TypeError, 'an Event of event-target-tree');
    expect(() => dispatchTrustedEvent({}, new Event('x'))).to.throw(TypeError, '"target"');
  });

  it('moves to the prototype and back, and no event loses it', () => {
    expect(() => setUnforgeableIsTrusted(0)).to.throw(TypeError, '"unforgeable" must be a boolean');
    // In a process of its own, since the prototype keeps the getter.
    expect(
      scriptOutput(`
      const { Event, EventTarget, dispatchTrustedEvent, setUnforgeableIsTrusted } = require('event-target-tree');
      const events = [new Event('x')];
      for (const value of [false, false, true]) {
        setUnforgeableIsTrusted(value);
        events.push(new Event('x'));
      }
      dispatchTrustedEvent(new EventTarget(), events[1]);
      console.log(events.map((event) => Object.hasOwn(event, 'isTrusted') + ':' + event.isTrusted).join());
    `),
    ).to.equal('true:false,false:true,false:false,true:false');
  });
});
