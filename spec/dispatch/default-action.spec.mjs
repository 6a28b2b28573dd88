import { expect } from 'chai';
import { Event, attachShadow, defaultAction } from 'event-target-tree';
import { takeErrors } from '../support/hooks.mjs';
import { Node, chain, thrower } from '../support/trees.mjs';

describe('[defaultAction]', () => {
  let log, top, middle, leaf;
  function offer(node) {
    node[defaultAction] = (event) =>
      event.type === 'x' &&
      function (same) {
        log.push(`${this.name} acts in phase ${same.eventPhase}`);
      };
  }
  beforeEach(() => {
    log = [];
    [top, middle, leaf] = chain('top', 'middle', 'leaf');
    offer(top);
    offer(middle);
  });

  it('of the nearest target runs after the listeners, even if they stop the event', () => {
    leaf[defaultAction] = () => void log.push('leaf declines');
    leaf.addEventListener('x', (event) => log.push('listener') && event.stopPropagation());
    leaf.dispatchEvent(new Event('x', { bubbles: true }));
    expect(log).to.deep.equal(['leaf declines', 'listener', 'middle acts in phase 0']);
  });

  it('of an ancestor needs an event that bubbles, but that of a target or a host does not', () => {
    leaf.dispatchEvent(new Event('x'));
    top.dispatchEvent(new Event('x'));
    attachShadow(middle, new Node('root'), { mode: 'closed' }).dispatchEvent(new Event('x', { composed: true }));
    expect(log).to.deep.equal(['top acts in phase 0', 'middle acts in phase 0']);
  });

  it("may still cancel the event, the host's included", () => {
    leaf[defaultAction] = () => (event) => event.preventDefault();
    const results = [Event, globalThis.Event].map((Class) => leaf.dispatchEvent(new Class('x', { cancelable: true })));
    expect(results).to.deep.equal([false, false]);
  });

  it('does not run for a canceled event', () => {
    top.addEventListener('x', (event) => event.preventDefault());
    expect(leaf.dispatchEvent(new Event('x', { bubbles: true, cancelable: true }))).to.equal(false);
    expect(log).to.deep.equal([]);
  });

  it("has its error reported like a listener's", () => {
    const error = new Error('action');
    leaf[defaultAction] = () => thrower(error);
    expect(leaf.dispatchEvent(new Event('x'))).to.equal(true);
    expect(takeErrors()).to.deep.equal([error]);
  });

  it('is refused before any listener runs if it is not a method that returns a function', () => {
    const event = new Event('x');
    leaf.addEventListener('x', expect.fail);
    leaf[defaultAction] = 1;
    expect(() => leaf.dispatchEvent(event)).to.throw(TypeError, '"[defaultAction]" must be a function');
    leaf[defaultAction] = () => 'act';
    expect(() => leaf.dispatchEvent(event)).to.throw(TypeError, '"the result of [defaultAction]" must be a function');
    expect(top.dispatchEvent(event)).to.equal(true);
  });
});
