import { expect } from 'chai';
import sinon from 'sinon';
import { Event, EventTarget } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { getEventListeners, observeListeners } from 'event-target-tree/helpers';
import { survivors } from '../support/memory.mjs';

describe("a target's lists", () => {
  it('are none at first', () => {
    expect(getEventListeners(new EventTarget())).to.deep.equal([]);
  });

  it('are kept when its constructor is called on it again', () => {
    const target = new compat.EventTarget();
    const listener = sinon.spy();
    target.addEventListener('x', listener);
    compat.EventTarget.call(target);
    target.dispatchEvent(new Event('x'));
    expect(listener.callCount).to.equal(1);
  });

  it('let go of an observer that has stopped, while another goes on', async () => {
    const target = new EventTarget();
    const first = sinon.spy();
    observeListeners(target, 'x', { first });
    const stopOne = () => {
      const observer = {};
      observeListeners(target, 'x', observer)();
      return [observer];
    };
    expect(await survivors(stopOne)).to.deep.equal([]);
    target.addEventListener('x', () => {});
    expect(first.callCount).to.equal(1);
  });

  it('keep the listeners of a type that was emptied and filled again, when other types come and go', () => {
    const [target, listener] = [new EventTarget(), sinon.spy()];
    target.addEventListener('first', () => {});
    for (const type of ['second', 'third', 'fourth']) {
      target.addEventListener(type, listener);
      target.removeEventListener(type, listener);
      if (type !== 'third') target.addEventListener(type, listener);
    }
    for (const type of ['second', 'third', 'fourth']) target.dispatchEvent(new Event(type));
    expect(listener.args.map(([{ type }]) => type)).to.deep.equal(['second', 'fourth']);
  });

  it('forget a type once it has neither a listener nor an observer', () => {
    const target = new EventTarget();
    const listener = () => {};
    target.addEventListener('first', listener);
    observeListeners(target, 'forgotten', {})();
    for (const type of ['second', 'forgotten']) target.addEventListener(type, listener);
    expect(getEventListeners(target).map(({ type }) => type)).to.deep.equal(['first', 'second', 'forgotten']);
  });
});
