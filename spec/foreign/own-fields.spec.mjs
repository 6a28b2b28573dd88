// The least of an event that keeps its state in own fields. The toolchains' specs have the real libraries.
import { expect } from 'chai';
import { setParent } from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { chain, watch } from '../support/trees.mjs';

class FieldEvent {
  type = 'x';
  bubbles = true;
  target = null;
  eventPhase = 0;
  cancelBubble = false;

  stopImmediatePropagation() {
    this.cancelBubble = true;
  }
}

describe('an event that keeps its state in own fields', () => {
  const wholeTrace = ['top capturing leaf', 'leaf at-target leaf', 'leaf at-target leaf', 'top bubbling leaf'];
  let top, leaf, log, event;
  beforeEach(() => {
    [top, leaf] = chain('top', 'leaf');
    log = watch([top, leaf], 'x', ({ target }) => target.name);
    event = new FieldEvent();
  });

  it('tells of our tree, also after its own library has dispatched it', () => {
    leaf.dispatchEvent(event);
    expect([log.splice(0), event.target]).to.deep.equal([wholeTrace, leaf]);
    Object.assign(event, { target: 'theirs', eventPhase: 0 });
    expect(event.target).to.equal('theirs');
    leaf.dispatchEvent(event);
    expect([log, event.target]).to.deep.equal([wholeTrace, leaf]);
  });

  it('obeys each stop that came first, once', () => {
    for (let round = 0; round < 2; round++) {
      event.stopImmediatePropagation();
      leaf.dispatchEvent(event);
      expect(log).to.deep.equal([]);
      leaf.dispatchEvent(event);
      expect(log.splice(0)).to.deep.equal(wholeTrace);
    }
  });

  const faults = {
    'that has a phase outside a dispatch': () => (event.eventPhase = 2),
    'whose members another library has fixed': () => Object.defineProperty(event, 'eventPhase', { get: () => 0 }),
  };
  for (const [fault, spoil] of Object.entries(faults)) {
    it(`is refused, as one ${fault}, except by compat`, () => {
      spoil();
      expect(() => leaf.dispatchEvent(event)).to.throw(TypeError, `(got one ${fault})`);
      expect([log, Object.getPrototypeOf(event)]).to.deep.equal([[], FieldEvent.prototype]);
      const target = Object.assign(new compat.EventTarget(), { name: 'compat' });
      setParent(target, top);
      target.dispatchEvent(event);
      expect(log).to.deep.equal(['top capturing compat', 'top bubbling compat']);
    });
  }
});

describe("the host's event", () => {
  it('keeps a target that a test has given it', () => {
    const [target] = chain('target');
    const log = watch([target], 'x', (event) => event.target);
    target.dispatchEvent(Object.defineProperty(new Event('x'), 'target', { value: 'fake', enumerable: true }));
    expect(log).to.deep.equal(['target at-target fake', 'target at-target fake']);
  });
});
