// A class field that has the name of an on<type> attribute.
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import * as main from 'event-target-tree';
import * as compat from 'event-target-tree/compat';
import { getEventListeners, observeListeners, removeAllListeners } from 'event-target-tree/helpers';
import { InputRouter } from 'event-target-tree/input';
import { scriptUnderTest } from '../support/builds.mjs';
import { realm } from '../support/realms.mjs';

const { Event, setParent } = main;
const copy = realm(scriptUnderTest(''))('EventTargetTree');
const fire = (target) => target.dispatchEvent(new Event('open', { bubbles: true }));

/** Each has the base class, and the entry that defines the attribute. */
const kinds = {
  'the main entry': [main.EventTarget, main],
  compat: [compat.EventTarget, compat],
  'a mixed-in class': [main.mixinEventTarget(class {}), main],
  'another copy': [copy.EventTarget, copy],
  'another copy, with our attribute': [copy.EventTarget, main],
};

for (const [kind, [Base, api]] of Object.entries(kinds)) {
  describe(`a field that hides an attribute, on a target of ${kind},`, () => {
    let Socket, socket, log;
    const note = (name) => () => void log.push(name);
    beforeEach(() => {
      log = [];
      Socket = class extends Base {
        onopen = null;
      };
      api.defineEventAttribute(Socket.prototype, 'open');
      socket = new Socket();
    });

    it('has its handlers run, whether they are assigned before or after a dispatch', () => {
      socket.onopen = note('first');
      fire(socket);
      const other = new Socket();
      fire(other);
      other.onopen = note('second');
      fire(other);
      socket.onopen = null;
      fire(socket);
      expect(log).to.deep.equal(['first', 'second']);
    });

    it('does so on an ancestor', () => {
      const child = new main.EventTarget();
      setParent(child, socket);
      socket.onopen = note('parent');
      fire(child);
      expect(log).to.deep.equal(['parent']);
    });

    it('keeps its place among the listeners', () => {
      socket.onopen = note('handler');
      socket.addEventListener('open', note('listener'));
      fire(socket);
      expect(log).to.deep.equal(['handler', 'listener']);
    });

    it("works after a dispatch by the constructor of a base class, and keeps that one's handler if it is empty", () => {
      class Early extends Socket {
        constructor() {
          super();
          fire(this);
          this.onopen = note('default');
        }
      }
      fire(
        new (class extends Early {
          onopen = note('field');
        })(),
      );
      fire(
        new (class extends Early {
          onopen;
        })(),
      );
      expect(log).to.deep.equal(['field', 'default']);
    });

    it('works in later tasks, for each attribute, whichever type the target was used for before', async () => {
      socket.dispatchEvent(new Event('other'));
      for (const name of ['first', 'second', 'third']) {
        await settle();
        socket.dispatchEvent(new Event('other'));
        socket.onopen = note(name);
        fire(socket);
      }
      expect(log).to.deep.equal(['first', 'second', 'third']);
    });

    it('works on a sealed instance', async () => {
      Object.seal(socket);
      for (const handler of [null, note('first'), note('second'), null]) {
        socket.onopen = handler;
        fire(socket);
        await settle();
      }
      expect(log).to.deep.equal(['first', 'second']);
    });

    it('is seen by the functions that read and write listeners', () => {
      const withHandler = () => Object.assign(new Socket(), { onopen: note('handler') });
      expect([getEventListeners(withHandler()).length, getEventListeners(withHandler(), 'open').length]).to.eql([1, 1]);
      expect(api.getEventAttributeValue(withHandler(), 'open')).to.be.a('function');
      const [cleared, replaced] = [withHandler(), withHandler()];
      removeAllListeners(cleared);
      api.setEventAttributeValue(replaced, 'open', note('replacement'));
      [cleared, replaced].forEach(fire);
      observeListeners(socket, 'open', { first: note('observer') });
      socket.onopen = () => {};
      expect(log).to.deep.equal(['replacement', 'observer']);
    });
  });
}

describe('a field with the name of an attribute', () => {
  it('is handed over if the attribute is defined later', async () => {
    const log = [];
    class Late extends main.EventTarget {
      onlate = () => log.push('late');
    }
    const target = new Late();
    main.defineEventAttribute(Late.prototype, 'other');
    for (let round = 0; round < 2; round++) await settle(target.dispatchEvent(new Event('late')));
    main.defineEventAttribute(Late.prototype, 'late');
    target.dispatchEvent(new Event('late'));
    expect(log).to.deep.equal(['late']);
  });

  it('is left alone on a class that lacks the attribute', () => {
    main.defineEventAttribute(class extends main.EventTarget {}.prototype, 'open');
    const target = Object.assign(new main.EventTarget(), { onopen: expect.fail });
    fire(target);
    expect(target).to.have.own.property('onopen', expect.fail);
  });

  it("hears the router's pointerenter", () => {
    const log = [];
    class Widget extends main.EventTarget {
      onpointerenter = () => log.push('entered');
    }
    main.defineEventAttribute(Widget.prototype, 'pointerenter');
    const [root, panel, button] = [new main.EventTarget(), new Widget(), new main.EventTarget()];
    setParent(panel, root);
    setParent(button, panel);
    new InputRouter(root).pointerMove(button);
    expect(log).to.deep.equal(['entered']);
  });
});
