import { expect } from 'chai';
import { setParent } from 'event-target-tree';
import { mixinEventTarget } from 'event-target-tree/compat';

describe("a plain object, dispatched on a target of compat's mixin,", () => {
  let parent, child;
  beforeEach(() => {
    [parent, child] = [mixinEventTarget({}), mixinEventTarget({})];
    setParent(child, parent);
  });

  it('keeps its type and target when it is spread', () => {
    let copy;
    child.addEventListener('x', (event) => (copy = { ...event }));
    child.dispatchEvent({ type: 'x', size: 1 });
    expect(copy).to.include({ type: 'x', size: 1, target: child });
  });

  it('keeps a field that a listener has given it, when the listener gives the event one of that name', () => {
    const original = { type: 'x' };
    child.addEventListener('x', (event) => {
      original.size = 'of the original';
      event.size = 'of the event';
    });
    child.dispatchEvent(original);
    expect(original.size).to.equal('of the original');
  });

  it('takes the target of another dispatcher, until that assigns null', () => {
    const [other, seen] = [{}, []];
    child.addEventListener('x', (event) => {
      event.target = other;
      seen.push(event.target);
      event.target = null;
    });
    parent.addEventListener('x', (event) => seen.push(event.target));
    child.dispatchEvent({ type: 'x', bubbles: true });
    expect(seen).to.have.ordered.members([other, child]);
  });

  it('gets the fields that listeners add, and is told of a cancellation', () => {
    const original = { type: 'x', bubbles: true, cancelable: true, returnValue: true };
    child.addEventListener('x', (event) => (event.count = 1));
    parent.addEventListener('x', (event) => (event.count += original.count));
    parent.addEventListener('x', (event) => event.preventDefault());
    child.dispatchEvent(original);
    expect(original).to.deep.equal({ type: 'x', bubbles: true, cancelable: true, returnValue: false, count: 2 });
  });

  it('may be frozen, and the added fields then stay with the listeners', () => {
    let count;
    child.addEventListener('x', (event) => (event.count = 1));
    child.addEventListener('x', (event) => (count = event.count));
    child.dispatchEvent(Object.freeze({ type: 'x' }));
    expect(count).to.equal(1);
  });
});
