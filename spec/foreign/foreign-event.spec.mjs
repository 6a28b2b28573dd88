import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import sinon from 'sinon';
import * as library from 'event-target-tree';
import { scriptUnderTest } from '../support/builds.mjs';
import { takeErrors } from '../support/hooks.mjs';
import { names, thrower, watch } from '../support/trees.mjs';

const hosts = {
  Node: globalThis,
  jsdom: new JSDOM().window,
  'another copy, in another realm': runInNewContext(`${scriptUnderTest('')}; EventTargetTree`, { DOMException }),
  'a copy with another layout': runInNewContext(
    `${scriptUnderTest('').replaceAll('event-target-tree.', 'other-layout.')}; EventTargetTree`,
    { DOMException },
  ),
};

for (const [hostName, host] of Object.entries(hosts)) {
  describe(`an event of ${hostName}`, () => {
    let top, leaf, event;
    beforeEach(() => {
      [top, leaf] = ['top', 'leaf'].map((name) => Object.assign(new library.EventTarget(), { name }));
      library.setParent(leaf, top);
      library.defineEventAttribute(top, 'x');
      event = new host.CustomEvent('x', { bubbles: true, cancelable: true, detail: 7 });
    });

    it('is the very same object, and tells of our tree', () => {
      const keys = Object.keys(Object.assign(event, { extra: 1 }));
      const log = watch([top, leaf], 'x', (got) =>
        [
          got === event && got instanceof host.CustomEvent,
          got.detail,
          got.extra,
          got.target.name,
          got.srcElement.name,
          names(got.composedPath()),
        ].join(),
      );
      expect(leaf.dispatchEvent(event)).to.equal(true);
      const seen = 'true,7,1,leaf,leaf,leaf top';
      expect(log).to.deep.equal([
        `top capturing ${seen}`,
        `leaf at-target ${seen}`,
        `leaf at-target ${seen}`,
        `top bubbling ${seen}`,
      ]);
      expect(event).to.include({ target: leaf, currentTarget: null, eventPhase: 0 });
      expect(Object.keys(event)).to.deep.equal(keys);
      expect(event.constructor).to.equal(host.CustomEvent);
    });

    const stops = { stopPropagation: 1, stopImmediatePropagation: 0 };
    for (const [method, siblings] of Object.entries(stops)) {
      it(`obeys ${method}, for one dispatch only`, () => {
        const later = sinon.spy();
        leaf.addEventListener('x', () => event[method](), { once: true });
        const other = new host.EventTarget();
        for (const target of [leaf, top, other]) target.addEventListener('x', later);
        other.addEventListener('x', () => later());
        const counts = [leaf, leaf, other].map(
          (target) => (later.resetHistory(), target.dispatchEvent(event), later.callCount),
        );
        expect(counts).to.deep.equal([siblings, 2, 2]);
      });
    }

    it('is as canceled after a stopped dispatch as its listeners left it', () => {
      leaf.addEventListener('x', () => event.stopPropagation());
      expect([leaf.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([true, false]);
      leaf.addEventListener('x', () => event.preventDefault());
      expect([leaf.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([false, true]);
    });

    it("obeys a stop that came first, or through the host's own method", () => {
      const log = watch([top]);
      event.stopPropagation();
      leaf.dispatchEvent(event);
      expect(log).to.deep.equal([]);
      leaf.dispatchEvent(event);
      expect(log).to.have.length(2);
      leaf.addEventListener('x', (got) => host.Event.prototype.stopPropagation.call(got));
      leaf.dispatchEvent(new host.Event('x', { bubbles: true }));
      expect(log).to.have.length(3);
    });

    it('owns its canceled state, which a passive listener cannot set', () => {
      leaf.addEventListener(
        'x',
        () => {
          event.preventDefault();
          event.returnValue = false;
        },
        { passive: true },
      );
      expect([leaf.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([true, false]);
      top.onx = () => false;
      expect([leaf.dispatchEvent(event), event.defaultPrevented]).to.deep.equal([false, true]);
      expect(new host.EventTarget().dispatchEvent(event)).to.equal(false);
      expect(new library.EventTarget().dispatchEvent(event)).to.equal(false);
    });

    it('reports the truth wherever it goes next', () => {
      const other = new host.EventTarget();
      for (const target of [other, leaf, other, top, leaf, other]) {
        let during;
        target.addEventListener(
          'x',
          () => {
            during = event.currentTarget;
          },
          { once: true },
        );
        target.dispatchEvent(event);
        expect(during).to.equal(target);
        expect(event.target).to.equal(target);
      }
    });

    it('is refused in flight, with us or with its host', () => {
      for (const target of [leaf, new host.EventTarget()]) {
        let refusal;
        target.addEventListener(
          'x',
          () => {
            try {
              top.dispatchEvent(event);
            } catch (error) {
              refusal = error;
            }
          },
          { once: true },
        );
        target.dispatchEvent(event);
        expect(refusal).to.include({ name: 'InvalidStateError', code: 11 });
      }
    });

    it('is not changed by initCustomEvent during our dispatch, but is afterwards', () => {
      leaf.addEventListener('x', () => event.initCustomEvent?.('y', false, false, 8));
      const log = watch([top], 'x', (got) => got.type + got.detail);
      leaf.dispatchEvent(event);
      expect(log).to.deep.equal(['top capturing x7', 'top bubbling x7']);
      event.initCustomEvent?.('y', false, false, 8);
      expect(event.type).to.equal(host.CustomEvent.prototype.initCustomEvent ? 'y' : 'x');
    });

    it('keeps its legacy setters, and lets a method be replaced', () => {
      leaf.addEventListener('x', () => {
        event.cancelBubble = true;
      });
      top.addEventListener('x', expect.fail);
      leaf.dispatchEvent(event);
      const spy = sinon.spy();
      event.preventDefault = spy;
      event.preventDefault();
      expect([spy.callCount, event.defaultPrevented]).to.deep.equal([1, false]);
    });

    it('is left usable by a hook that throws', () => {
      top[library.getTheParent] = thrower(new Error('hook'));
      expect(() => leaf.dispatchEvent(event)).to.throw('hook');
      expect(event).to.include({ target: null, eventPhase: 0 });
      expect(new library.EventTarget().dispatchEvent(event)).to.equal(true);
    });
  });
}

describe("the host's event", () => {
  it('is refused when frozen, since it could not tell of our tree', () => {
    expect(() => new library.EventTarget().dispatchEvent(Object.freeze(new Event('x')))).to.throw(
      TypeError,
      'not extensible',
    );
  });

  it('is refused in our own words, however it was locked', () => {
    for (const lock of [Object.freeze, Object.seal, Object.preventExtensions]) {
      const event = lock(new Event('x'));
      expect(() => new library.EventTarget().dispatchEvent(event)).to.throw(/^"event" must be .* not extensible/);
      expect(Object.getPrototypeOf(event)).to.equal(Event.prototype);
    }
  });

  it('may be frozen by a listener', () => {
    const target = new library.EventTarget();
    const event = new Event('x');
    target.addEventListener('x', Object.freeze);
    expect([target.dispatchEvent(event), event.eventPhase]).to.deep.equal([true, 0]);
  });

  it('is refused by its own parent hook', () => {
    const target = new library.EventTarget();
    target[library.getTheParent] = (event) => void target.dispatchEvent(event);
    expect(() => target.dispatchEvent(new Event('x'))).to.throw(DOMException, 'already being dispatched');
  });

  it("has its subclass's preventDefault called, and its listeners' errors reported", () => {
    const spy = sinon.spy();
    class Loud extends Event {
      preventDefault() {
        spy();
        super.preventDefault();
      }
    }
    const target = new library.EventTarget();
    target.addEventListener('x', (event) => event.preventDefault());
    target.addEventListener('x', thrower('oops'));
    expect([target.dispatchEvent(new Loud('x', { cancelable: true })), spy.callCount, takeErrors()]).to.deep.equal([
      false,
      1,
      ['oops'],
    ]);
  });
});

describe("an event of the host's that we have dispatched", () => {
  let top, leaf;
  beforeEach(() => {
    [top, leaf] = [new library.EventTarget(), new library.EventTarget()];
    library.setParent(leaf, top);
  });

  it('shows our tree through a proxy', () => {
    let seen;
    top.addEventListener('x', (event) => {
      const { target, currentTarget } = new Proxy(event, {});
      seen = [target, currentTarget];
    });
    leaf.dispatchEvent(new Event('x', { bubbles: true }));
    expect(seen).to.have.ordered.members([leaf, top]);
  });

  it('does not pass its record on to a spread copy', () => {
    const event = new Event('x');
    leaf.dispatchEvent(event);
    const keys = Object.getOwnPropertySymbols({ ...event }).map(String);
    expect(keys.filter((key) => key.includes('event-target-tree'))).to.deep.equal([]);
    expect(() => leaf.dispatchEvent({ ...event })).to.throw(TypeError, '"event"');
  });
});
