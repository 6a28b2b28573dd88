// The mixin, on classes and objects that have the methods of another kind of target.
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import * as ours from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { emit } from 'event-target-tree/helpers';

const { window } = new JSDOM();

/** Has the methods and the list of listeners of three.js's class. */
function defineDispatcher() {
  return class Dispatcher {
    addEventListener() {}
    hasEventListener() {
      return false;
    }
    removeEventListener() {}
    dispatchEvent() {}
  };
}

for (const [entry, { mixinEventTarget }] of Object.entries({ 'the main entry': ours, compat })) {
  describe(`the mixin of ${entry}`, () => {
    const bases = { "Node's": EventTarget, "jsdom's": window.EventTarget, "a library's": defineDispatcher() };
    for (const [name, Base] of Object.entries(bases)) {
      it(`is reached by the calls to super of a subclass of ${name} target`, () => {
        const log = [];
        class Thing extends Base {
          addEventListener(...args) {
            log.push('add');
            super.addEventListener(...args);
          }
          change() {
            super.dispatchEvent(new Event('change', { bubbles: true }));
          }
        }
        mixinEventTarget(Thing);
        const [parent, child] = [new Thing(), new Thing()];
        ours.setParent(child, parent);
        parent.addEventListener('change', (event) => log.push(event.target === child));
        child.change();
        expect([log, child instanceof Base]).to.deep.equal([['add', true], true]);
      });
    }

    class Middle extends EventTarget {}
    const refused = {
      'a port': [() => new MessageChannel().port1, "one of the host's targets"],
      'a signal': [() => new AbortController().signal, "one of the host's targets"],
      'a node': [() => window.document.createElement('p'), "one of the host's targets"],
      'a window': [() => window, "one of the host's targets"],
      'an instance of the global class': [() => new EventTarget(), "one of the host's targets"],
      'an instance of a subclass': [() => new Middle(), 'pass that class'],
      'the global class': [() => EventTarget, 'Pass a subclass'],
      'the class of signals': [() => AbortSignal, "the host's AbortSignal"],
      'a subclass of a port': [() => class extends MessagePort {}, "the host's MessagePort"],
      'a subclass of a channel': [() => class extends BroadcastChannel {}, "the host's BroadcastChannel"],
      "jsdom's class of nodes": [() => window.Node, "the host's Node"],
      'a subclass of an element': [() => class extends window.HTMLElement {}, "the host's HTMLElement"],
      'a class that has another beneath it': [() => class extends Middle {}, 'Pass Middle instead'],
    };
    for (const [name, [create, message]] of Object.entries(refused)) {
      it(`refuses ${name}, and changes nothing`, () => {
        const value = create();
        const holder = value.prototype ?? value;
        const state = () => [Object.getPrototypeOf(holder), ...Reflect.ownKeys(holder)];
        const before = state();
        expect(() => mixinEventTarget(value)).to.throw(TypeError, message);
        expect(state()).to.have.ordered.members(before);
      });
    }

    it("takes a program's class that has a tag, or the name of one of the host's", () => {
      class BroadcastChannel extends EventTarget {}
      Object.defineProperty(BroadcastChannel.prototype, Symbol.toStringTag, { value: 'BroadcastChannel' });
      expect(ours.getParent(new (mixinEventTarget(BroadcastChannel))())).to.equal(null);
    });

    it("leaves a subclass of compat's target, and its instances, their methods", () => {
      const Socket = mixinEventTarget(class extends compat.EventTarget {});
      for (const target of [new Socket(), mixinEventTarget(Object.create(compat.EventTarget.prototype))]) {
        expect(target.dispatchEvent({ type: 'x' })).to.equal(true);
      }
    });

    it("has emit make the host's event on a subclass of the global class, and ours on any other", () => {
      for (const [Base, Class] of [
        [EventTarget, CustomEvent],
        [Map, ours.CustomEvent],
      ]) {
        const target = new (mixinEventTarget(class extends Base {}))();
        let heard;
        target.addEventListener('x', (event) => (heard = event));
        emit(target, 'x', 1);
        expect([heard.constructor, heard.detail, heard.target]).to.have.ordered.members([Class, 1, target]);
      }
    });
  });
}

describe("compat's mixin", () => {
  it('replaces hasEventListener only where there is one', () => {
    const Dispatcher = defineDispatcher();
    const Thing = compat.mixinEventTarget(class extends Dispatcher {});
    for (const target of [new Thing(), compat.mixinEventTarget(new Dispatcher())]) {
      const [bubbling, capturing] = [() => {}, () => {}];
      target.addEventListener('x', bubbling);
      target.addEventListener('x', capturing, true);
      const has = () => [bubbling, capturing].map((listener) => target.hasEventListener('x', listener));
      expect([...has(), target.hasEventListener('y', bubbling)]).to.deep.equal([true, true, false]);
      target.removeEventListener('x', bubbling);
      expect(has()).to.deep.equal([false, true]);
    }
    expect(compat.mixinEventTarget({})).to.not.have.property('hasEventListener');
  });
});
