// What Chromium's traces do not show: counting clicks, the hosts' events, removal, waiting calls and bad input.
import { expect } from 'chai';
import { EventTarget, defaultAction, getTheParent, setParent } from 'event-target-tree';
import { InputRouter, PointerEvent } from 'event-target-tree/input';
import { survivors } from '../../support/memory.mjs';
import { Node, expectDomException, thrower } from '../../support/trees.mjs';

const types =
  'pointerover pointerenter pointerdown pointermove pointerup pointercancel pointerout pointerleave gotpointercapture lostpointercapture click auxclick dblclick wheel focus blur keydown keyup'.split(
    ' ',
  );

describe('InputRouter', () => {
  // root
  // ├─ panel
  // │  └─ field
  // └─ button
  let root, panel, field, button, input, events;
  const take = (pattern = /./) =>
    events
      .splice(0)
      .filter(({ type }) => pattern.test(type))
      .map(({ type, target }) => `${type.replace('pointer', '')} ${target.name}`);
  const press = (hit, init) => [input.pointerDown(hit, init), input.pointerUp(hit, init)];
  beforeEach(() => {
    root = new Node('root');
    [panel, button] = [new Node('panel', root), new Node('button', root)];
    field = new Node('field', panel);
    input = new InputRouter(root, { isFocusable: (node) => node !== root });
    events = [];
    for (const node of [root, panel, field, button]) {
      for (const type of types) node.addEventListener(type, (event) => event.target === node && events.push(event));
    }
  });

  it('takes the primary button of a mouse by default, and keeps buttons itself', () => {
    input.pointerDown(field, { buttons: 8, bubbles: false, ctrlKey: true });
    expect(events.find(({ type }) => type === 'pointerdown'))
      .to.be.instanceOf(PointerEvent)
      .and.include({
        pointerId: 1,
        pointerType: 'mouse',
        isPrimary: true,
        button: 0,
        buttons: 1,
        pressure: 0.5,
        bubbles: true,
        ctrlKey: true,
        isTrusted: true,
      });
    input.wheel(button, { deltaY: 3 });
    expect(events.at(-1)).to.include({ type: 'wheel', target: button, deltaY: 3, buttons: 1 });
  });

  it('returns false if the main event was canceled, and runs default actions', () => {
    const calls = () => [
      input.pointerMove(field),
      ...press(field),
      input.wheel(field),
      input.keyDown(),
      input.keyUp(),
      input.pointerCancel(),
    ];
    const acted = [];
    panel[defaultAction] = (event) => event.type === 'click' && (() => acted.push(event.target.name));
    expect(calls()).to.deep.equal(Array(7).fill(true));
    for (const type of types) root.addEventListener(type, (event) => event.preventDefault());
    expect(calls()).to.deep.equal([...Array(6).fill(false), true]);
    expect(acted).to.deep.equal(['field']);
  });

  it('focuses nothing unless isFocusable says so', () => {
    const plain = new InputRouter(root);
    plain.pointerDown(field);
    plain.focus(field);
    input.focus(button);
    input.focus(root);
    expect([plain.focused, input.focused]).to.have.ordered.members([null, button]);
  });

  describe('counts clicks', () => {
    const counts = (...presses) => {
      for (const [hit, init] of presses) press(hit, init);
      return events
        .filter(({ type }) => /click/.test(type))
        .map(({ type, detail }) => (type === 'dblclick' ? 'double' : detail));
    };
    const at = (timeStamp, clientX, more) => [field, { timeStamp, clientX, clientY: 0, ...more }];

    it('by time and distance', () => {
      expect(counts(at(0, 0), at(500, 4), at(600, 4), at(1101, 4), at(1200, 9))).to.deep.equal([
        1,
        2,
        'double',
        3,
        1,
        1,
      ]);
    });

    it('of one button and one kind of pointer, and more loosely for fingers', () => {
      const finger = (pointerId) => ({ pointerType: 'touch', pointerId });
      expect(
        counts(at(0, 0), at(1, 0, { button: 2 }), at(2, 0), at(3, 0, finger(2)), at(4, 15, finger(3))),
      ).to.deep.equal([1, 1, 1, 1, 2, 'double']);
    });

    it('by the target if there are no coordinates, and by the engine if it counts', () => {
      expect(
        counts([field], [button], [button], [button, { clickCount: 1 }], [field, { clickCount: 2 }]),
      ).to.deep.equal([1, 1, 2, 'double', 1, 2, 'double']);
    });
  });

  it("takes a host's events, whose second button comes in a pointermove", () => {
    const send = (method, type, button, buttons) =>
      input[method](
        field,
        new PointerEvent(type, {
          button,
          buttons,
          pointerId: 7,
          pointerType: 'mouse',
          clientX: 3,
          modifierCapsLock: true,
        }),
      );
    send('pointerDown', 'pointerdown', 0, 1);
    send('pointerMove', 'pointermove', 2, 3);
    send('pointerMove', 'pointermove', -1, 3);
    send('pointerMove', 'pointermove', 0, 2);
    send('pointerUp', 'pointerup', 2, 0);
    const main = events.filter(({ type }) => /down|move|up/.test(type));
    expect(main.map(({ type, button, buttons }) => `${type} ${button} ${buttons}`)).to.deep.equal([
      'pointerdown 0 1',
      'pointermove 2 3',
      'pointermove -1 3',
      'pointermove 0 2',
      'pointerup 2 0',
    ]);
    expect([main[0].pointerId, main[0].offsetX, main[0].getModifierState('CapsLock')]).to.deep.equal([7, 3, true]);
  });

  it('keeps a state for each pointer, and forgets a finger or a pen that is gone', () => {
    input.pointerDown(field);
    input.pointerDown(button, { pointerId: 2, pointerType: 'touch' });
    input.pointerMove(panel, { pointerId: 3, pointerType: 'pen' });
    expect([1, 2, 3].map((id) => input.hasPointerCapture(button, id))).to.deep.equal([false, true, false]);
    take();
    input.pointerUp(button, { pointerId: 2 });
    input.pointerMove(null, { pointerId: 3 });
    expect(take(/leave/)).to.deep.equal(['leave button', 'leave root', 'leave panel', 'leave root']);
    for (const id of [2, 3]) {
      expectDomException(() => input.setPointerCapture(button, id), 'NotFoundError', new RegExp(id));
    }
  });

  it("ends a mouse's press, capture and hover on pointerCancel", () => {
    input.pointerDown(field);
    input.setPointerCapture(button, 1);
    input.pointerMove(field);
    take();
    input.pointerCancel();
    expect(take()).to.deep.equal(['cancel button', 'lostcapture button', 'out button', 'leave button', 'leave root']);
    input.pointerUp(field);
    expect(take(/click|up/)).to.deep.equal(['up field']);
  });

  describe('in a changing tree', () => {
    it('tells a removed target nothing, and leaves its former ancestors', () => {
      input.pointerDown(field);
      setParent(field, null);
      take();
      input.keyDown();
      input.pointerUp(button);
      expect(take()).to.deep.equal(['keydown root', 'leave panel', 'over button', 'enter button', 'up button']);
      setParent(field, panel);
      expect(input.focused).to.equal(null);
    });

    it('follows a hovered target that is moved', () => {
      input.pointerMove(field);
      setParent(field, button);
      take();
      input.pointerMove(field);
      expect(take()).to.deep.equal(['leave panel', 'enter button', 'move field']);
    });

    it('has the root lose the capture of a removed target', () => {
      input.pointerDown(button);
      input.setPointerCapture(field, 1);
      input.pointerMove(button);
      setParent(panel, null);
      take();
      expect(input.hasPointerCapture(field, 1)).to.equal(false);
      input.pointerMove(button);
      expect(take()).to.deep.equal(['lostcapture root', 'over button', 'enter button', 'move button']);
    });

    it('focuses what is left of a target that removes itself when pressed', () => {
      field.addEventListener('pointerdown', () => setParent(field, null));
      input.pointerDown(field);
      expect(input.focused).to.equal(panel);
    });

    it('makes pointer and key calls from a listener wait, with what they were given then', () => {
      const init = { key: 'a' };
      field.addEventListener('focus', () => {
        input.keyDown(init);
        input.pointerMove(field);
        init.key = 'b';
        setParent(field, null);
        input.focus(button);
      });
      input.focus(field);
      expect(events.find(({ type }) => type === 'keydown').key).to.equal('a');
      expect(take(/focus|key|move/)).to.deep.equal(['focus field', 'focus button', 'keydown button', 'move panel']);
    });

    it('is usable after a hook has thrown', () => {
      panel.addEventListener('pointerenter', () => (panel[getTheParent] = thrower(new Error('hook'))), { once: true });
      expect(() => input.pointerMove(field)).to.throw('hook');
      delete panel[getTheParent];
      take();
      input.pointerMove(null);
      expect(take()).to.deep.equal(['out field', 'leave panel', 'leave root']);
    });

    it('holds no target that was removed', async () => {
      const use = () => {
        const [parent, child] = [new Node('parent', root), new Node('child')];
        setParent(child, parent);
        press(child);
        input.pointerDown(child);
        input.setPointerCapture(child, 1);
        input.pointerMove(child);
        input.pointerDown(parent, { pointerId: 2, pointerType: 'touch' });
        setParent(parent, null);
        take();
        return [parent, child];
      };
      expect(await survivors(use)).to.deep.equal([]);
      expect(input.focused).to.equal(null);
    });
  });

  it('refuses bad input, and changes nothing', () => {
    input.pointerMove(field);
    take();
    const stranger = new EventTarget();
    for (const method of ['pointerMove', 'pointerDown', 'pointerUp', 'wheel']) {
      for (const hit of [undefined, {}, 0]) {
        expect(() => input[method](hit)).to.throw(TypeError, '"hit" must be an EventTarget');
      }
      expectDomException(() => input[method](stranger), 'InvalidStateError', /"hit" is not under the root/);
      expect(() => input[method](button, { clientX: NaN })).to.throw(TypeError, '"init.clientX"');
      expect(() => input[method](button, 1)).to.throw(TypeError, '"init"');
    }
    expect(() => input.pointerDown(button, { button: -1 })).to.throw(
      TypeError,
      '"init.button" must be from 0 to 15 (got -1)',
    );
    for (const method of ['focus', 'setPointerCapture']) {
      expectDomException(() => input[method](stranger, 1), 'InvalidStateError');
    }
    for (const method of ['setPointerCapture', 'releasePointerCapture']) {
      expectDomException(() => input[method](field, 9), 'NotFoundError', /No pointer has the id 9/);
      expect(() => input[method](null, 1)).to.throw(TypeError, '"target"');
    }
    expect(() => new InputRouter({})).to.throw(TypeError, '"root"');
    expect(() => new InputRouter(root, { isFocusable: true })).to.throw(TypeError, '"options.isFocusable"');
    input.pointerMove(field);
    expect([take(), events.length]).to.deep.equal([['move field'], 0]);
  });
});
