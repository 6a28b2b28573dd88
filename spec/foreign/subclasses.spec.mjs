// A program's own subclasses of the host's Event, and events that a listener passes on to the host.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { defineEvent } from 'event-target-tree/helpers';
import { chain } from '../support/trees.mjs';

for (const [hostName, host] of Object.entries({ Node: globalThis, jsdom: new JSDOM().window })) {
  describe(`on our targets, an event of ${hostName}`, () => {
    let parent, child, log;
    const note = (name) => () => void log.push(name);
    const init = { bubbles: true, cancelable: true };
    beforeEach(() => {
      [parent, child] = chain('parent', 'child');
      log = [];
    });

    const ways = {
      'a subclass': (Class) => new Class('x', init),
      'a subclass of a subclass': (Class) => new (class extends Class {})('x', init),
      'the base of a defined event': (Class) => new (defineEvent('x', init, Class))(),
    };
    for (const [way, create] of Object.entries(ways)) {
      it(`has the overrides and the calls to super of ${way} work`, () => {
        class Own extends host.CustomEvent {
          stopPropagation() {
            log.push('override');
            super.stopPropagation();
          }
          cancel = () => super.preventDefault();
          halt = () => super.stopImmediatePropagation();
        }
        child.addEventListener('x', (event) => event.cancel(), { passive: true });
        child.addEventListener('x', (event) => event.stopPropagation());
        child.addEventListener('x', (event) => event.halt());
        child.addEventListener('x', note('too late'));
        const event = create(Own);
        expect([child.dispatchEvent(event), log, event.target]).to.deep.equal([true, ['override'], child]);

        const [hostTarget, other] = [new host.EventTarget(), create(Own)];
        hostTarget.addEventListener('x', () => other.cancel());
        expect([hostTarget.dispatchEvent(other), other.target]).to.have.ordered.members([false, hostTarget]);
      });
    }

    it("changes none of the host's own classes", () => {
      child.dispatchEvent(new host.CustomEvent('x'));
      child.dispatchEvent(new (class extends host.CustomEvent {})('x'));
      expect(Object.getPrototypeOf(host.CustomEvent.prototype)).to.equal(host.Event.prototype);
    });

    it('still works if its class is frozen', () => {
      class Frozen extends host.Event {}
      Object.freeze(Frozen.prototype);
      parent.addEventListener('x', (event) => log.push(event.target.name));
      child.dispatchEvent(new Frozen('x', init));
      expect(log).to.deep.equal(['child']);
    });

    it("tells of the host's dispatch while a listener has passed it there, and of ours again afterwards", () => {
      const hostTarget = new host.EventTarget();
      hostTarget.addEventListener('x', (event) => {
        log.push(event.target === hostTarget && event.currentTarget === hostTarget);
        event.stopImmediatePropagation();
      });
      hostTarget.addEventListener('x', note('stopped by the host'));
      child.addEventListener('x', (event) => {
        hostTarget.dispatchEvent(event);
        log.push(event.currentTarget.name);
      });
      parent.addEventListener('x', (event) => log.push(event.target.name));
      const event = new host.Event('x', init);
      child.dispatchEvent(event);
      expect([log, event.target]).to.deep.equal([[true, 'child', 'child'], child]);
    });

    it('loses its target to initEvent', () => {
      const event = new host.Event('x');
      child.dispatchEvent(event);
      event.initEvent('y', true, false);
      expect(event).to.include({ type: 'y', bubbles: true, target: null });
    });

    it('is not trusted, although the host has fired it', () => {
      const controller = new host.AbortController();
      let event;
      controller.signal.addEventListener('abort', (fired) => (event = fired));
      controller.abort();
      log.push(event.isTrusted);
      child.addEventListener('abort', () => log.push(event.isTrusted));
      child.dispatchEvent(event);
      expect([...log, event.isTrusted]).to.deep.equal([true, false, false]);
    });
  });
}
