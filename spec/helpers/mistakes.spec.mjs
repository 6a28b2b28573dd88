// Calls that could never do what their author meant. Each must say so, show the right call, and change nothing.
import { getEventListeners as hostListeners } from 'node:events';
import { expect } from 'chai';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import {
  defineEvent,
  delegate,
  emit,
  getEventListeners,
  iterate,
  observeListeners,
  on,
  once,
  removeAllListeners,
  trace,
} from 'event-target-tree/helpers';

const listener = () => {};
const Saved = defineEvent('saved');

async function messageOf(call) {
  try {
    await call();
  } catch (error) {
    expect(error).to.be.instanceOf(TypeError);
    return error.message;
  }
  return expect.fail('it passed in silence');
}

describe('a mistaken call of a helper', () => {
  let target;
  beforeEach(() => {
    target = new library.EventTarget();
    sinon.spy(target, 'dispatchEvent');
  });
  afterEach(() => {
    expect([getEventListeners(target), target.dispatchEvent.callCount]).to.deep.equal([[], 0]);
  });

  const callsWithType = {
    'on(target, %, listener)': (type) => on(target, type, listener),
    'once(target, %)': (type) => once(target, type),
    'iterate(target, %)': (type) => iterate(target, type),
    'delegate(root, %, matches, listener)': (type) => delegate(target, type, listener, listener),
    'getEventListeners(target, %)': (type) => getEventListeners(target, type),
    'removeAllListeners(target, %)': (type) => removeAllListeners(target, type),
    'observeListeners(target, %, { first, last })': (type) => observeListeners(target, type, {}),
    'defineEvent(%, defaults)': (type) => defineEvent(type),
  };
  class Printable extends library.Event {
    toString() {
      return 'printable';
    }
  }
  const events = [new library.Event('a'), new Event('a'), new Saved(), new Printable('a'), { type: 'a' }];
  const wrongTypes = [
    [Saved, 'an event class', 'EventClass.type'],
    ...events.map((event) => [event, 'an event', 'event.type']),
    [listener, 'a function', 'type'],
    [['a', 'b'], 'an array', 'type'],
    [{ a: listener }, 'an object', 'type'],
    [Object.create(null), 'an object', 'type'],
  ];

  for (const [usage, call] of Object.entries(callsWithType)) {
    it(`is refused by ${usage.replace('%', 'type')} for a type that is no name`, async () => {
      for (const [value, got, cure] of wrongTypes) {
        expect(await messageOf(() => call(value))).to.equal(
          `"type" must be a string (got ${got}). Write ${usage.replace('%', cure)}`,
        );
      }
      expect(await messageOf(() => call(Symbol('a')))).to.include('"type" must be a string (got symbol)');
    });
  }

  it('is refused for a type that is missing', async () => {
    for (const call of [() => on(target, undefined, listener), () => once(target), () => emit(target), defineEvent]) {
      expect(await messageOf(call)).to.include('"type" must be a string (got undefined)');
    }
  });

  it('sends an event, or a class that is not from defineEvent, from emit to dispatchEvent', () => {
    for (const event of events) {
      expect(() => emit(target, event)).to.throw(TypeError, '(got an event). Write target.dispatchEvent(event)');
    }
    const Own = Object.assign(class extends Event {}, { type: 'own' });
    expect(() => emit(target, Own, 1)).to.throw(TypeError, 'Write target.dispatchEvent(new EventClass(detail))');
    expect(() => emit(target, ['a', 'b'])).to.throw(TypeError, 'Write emit(target, type, detail)');
  });

  it("shows how to emit several values, where EventEmitter's would go", () => {
    for (const [second, got] of [
      [2, 'number'],
      [null, 'null'],
      [listener, 'function'],
    ]) {
      expect(() => emit(target, 'a', 1, second)).to.throw(
        TypeError,
        `"init" must be an object (got ${got}). Write emit(target, type, { first, second })`,
      );
    }
  });

  it('throws at once for a callback that once would never call, on any target', () => {
    const host = new EventTarget();
    for (const each of [target, host]) {
      expect(() => once(each, 'a', listener)).to.throw(TypeError, 'Write on(target, type, listener, { once: true })');
    }
    expect(hostListeners(host, 'a')).to.deep.equal([]);
  });

  it('throws for a function in place of any other dictionary', () => {
    expect(() => iterate(target, 'a', listener)).to.throw(TypeError, 'Write on(target, type, listener)');
    expect(() => observeListeners(target, 'a', listener)).to.throw(TypeError, 'type, { first, last })');
    expect(() => trace(target, new Event('a'), listener)).to.throw(TypeError, 'Write trace(target, event, { label })');
    expect(() => defineEvent('a', library.CustomEvent)).to.throw(TypeError, 'Write defineEvent(type, {}, Base)');
  });

  it('names options that are no object', async () => {
    for (const call of [
      () => once(target, 'a', true),
      () => iterate(target, 'a', 1),
      () => trace(target, events[0], 1),
    ]) {
      expect(await messageOf(call)).to.include('"options" must be an object');
    }
  });

  it('says what a listener is', () => {
    for (const value of [undefined, null, 'name']) {
      expect(() => on(target, 'a', value)).to.throw(
        TypeError,
        '"listener" must be a function, or an object with a handleEvent',
      );
    }
    expect(() => on(target, 'a', { once: true }, listener)).to.throw(
      TypeError,
      'Write on(target, type, listener, options)',
    );
  });

  it('shows trace an event in place of a type', () => {
    expect(() => trace(target, 'a')).to.throw(TypeError, 'make one with new Event(type) (got string)');
  });

  it('names a target that lacks a method', () => {
    for (const value of [null, 'a', { addEventListener() {} }, { removeEventListener() {} }]) {
      expect(() => on(value, 'a', listener)).to.throw(TypeError, '"target" must be an EventTarget');
    }
  });
});

describe('an unusual call of a helper that works', () => {
  it('may have any type that converts to a name', () => {
    const named = Object.assign(defineEvent('a'), { toString: () => 'a' });
    for (const type of [7, null, new String('a'), ['a'], { type: 'b', toString: () => 'a' }, named]) {
      const [target, heard] = [new library.EventTarget(), []];
      on(target, type, (event) => heard.push(event.type));
      emit(target, type);
      expect(heard).to.deep.equal([String(type)]);
    }
  });

  it('may have a listener object that gets its method later, or a class as the observer', () => {
    const [target, late, handleEvent, first] = [new library.EventTarget(), {}, sinon.spy(), sinon.spy()];
    observeListeners(target, 'a', Object.assign(class {}, { first }));
    on(target, 'a', late);
    late.handleEvent = handleEvent;
    emit(target, 'a');
    expect([handleEvent.callCount, first.callCount]).to.deep.equal([1, 1]);
  });
});
