import { expect } from 'chai';
import {
  Event,
  EventTarget,
  defineEventAttribute,
  getEventAttributeValue,
  mixinEventTarget,
  setEventAttributeValue,
} from 'event-target-tree';
import * as compat from 'event-target-tree/compat';

class Button extends EventTarget {}
defineEventAttribute(Button.prototype, 'press');

describe('on<type>', () => {
  const press = (button) => button.dispatchEvent(new Event('press', { cancelable: true }));

  it('keeps its place when reassigned, and gives it up on null', () => {
    const button = new Button();
    const log = [];
    button.onpress = () => log.push('old');
    button.addEventListener('press', () => log.push('listener'));
    button.onpress = () => log.push('new');
    press(button);
    button.onpress = null;
    button.onpress = () => log.push('last');
    press(button);
    expect(log).to.deep.equal(['new', 'listener', 'listener', 'last']);
  });

  it('cancels on false, and only on false', () => {
    const results = [false, true, 0, '', null, undefined].map((value) =>
      press(Object.assign(new Button(), { onpress: () => value })),
    );
    expect(results).to.deep.equal([false, true, true, true, true, true]);
  });

  it('is apart from a listener that is the same function', () => {
    const button = new Button();
    const receivers = [];
    button.onpress = function () {
      receivers.push(this);
    };
    button.addEventListener('press', button.onpress);
    press(button);
    button.removeEventListener('press', button.onpress);
    press(button);
    expect(receivers).to.have.ordered.members([button, button, button]);
  });

  it('keeps an object without calling it, and takes a primitive for null', () => {
    const button = new Button();
    const object = { handleEvent: expect.fail };
    expect(button.onpress).to.equal(null);
    button.onpress = object;
    press(button);
    expect(button.onpress).to.equal(object);
    button.onpress = 'code';
    expect(button.onpress).to.equal(null);
  });

  it('shares its slot with the functions for hand-written accessors', () => {
    const button = new Button();
    const handler = () => false;
    setEventAttributeValue(button, 'press', handler);
    expect([button.onpress, getEventAttributeValue(button, 'press'), press(button)]).to.deep.equal([
      handler,
      handler,
      false,
    ]);
  });

  it('is an enumerable accessor that can be defined again', () => {
    const holder = { prototype: {} };
    defineEventAttribute(holder, 'press');
    expect(Object.getOwnPropertyDescriptor(holder, 'onpress')).to.include({
      enumerable: true,
      configurable: true,
    });
  });

  it('shows the right call when it is given a class in place of its prototype', () => {
    for (const define of [defineEventAttribute, compat.defineEventAttribute]) {
      expect(() => define(Button, 'a')).to.throw(
        TypeError,
        `"prototype" must be a class's prototype (got the class itself: write defineEventAttribute(Button.prototype, 'a'))`,
      );
      expect(() => define(class {}, 'a')).to.throw('defineEventAttribute(Class.prototype');
    }
    expect(Button).to.not.have.property('ona');
  });

  it('may be defined on a function that is a target, or will be', () => {
    const arrow = () => {};
    defineEventAttribute(arrow, 'a');
    const target = mixinEventTarget(arrow);
    target.prototype = {};
    defineEventAttribute(target, 'b');
    expect([target.ona, target.onb]).to.deep.equal([null, null]);
  });

  it('refuses what is not a target', () => {
    expect(() => Button.prototype.onpress).to.throw(TypeError, '"this"');
    expect(() => (Button.prototype.onpress = null)).to.throw(TypeError, '"this"');
    expect(() => getEventAttributeValue({}, 'x')).to.throw(TypeError, '"target"');
    expect(() => setEventAttributeValue({}, 'x', null)).to.throw(TypeError, '"target"');
    expect(() => defineEventAttribute(undefined, 'x')).to.throw(TypeError, '"prototype"');
    expect(() => defineEventAttribute({})).to.throw(TypeError, '"type"');
  });
});
