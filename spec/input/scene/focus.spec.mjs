import { expect } from 'chai';
import { setParent } from 'event-target-tree';
import { FocusEvent } from 'event-target-tree/input';
import { createStage } from '../../support/stage.mjs';

describe("a router's focus", () => {
  let root, a, b, input, take, click;
  beforeEach(() => {
    ({ root, a, b, input, take, click } = createStage());
    input.focus(a);
    take();
  });
  const send = (type) => input.handle(null, { type });

  const calls = {
    pointerMove: () => input.pointerMove(null),
    wheel: () => input.wheel(null),
    updateHover: () => input.updateHover(null),
    keyUp: () => input.keyUp(),
  };
  for (const [name, call] of Object.entries(calls)) {
    it(`leaves a target that stops being focusable, at the next ${name}`, () => {
      a.disabled = true;
      expect([input.focused, take()]).to.deep.equal([null, []]);
      call();
      expect(take().slice(0, 2)).to.deep.equal(['blur a', 'focusout a']);
      a.disabled = false;
      input.keyDown();
      expect(take()).to.deep.equal(['keydown root']);
    });

    it(`does not return to a target that was away during a ${name}`, () => {
      setParent(a, null);
      call();
      setParent(a, root);
      input.keyDown();
      expect([input.focused, take(/blur|keydown/)]).to.deep.equal([null, ['keydown root']]);
    });
  }

  it('leaves a target that a listener disables, once that input is over', () => {
    a.addEventListener('pointerup', () => (a.disabled = true));
    click(a);
    expect(take(/click|blur/)).to.deep.equal(['click a', 'blur a']);
  });

  it('stays with a target that is moved', () => {
    setParent(a, null);
    setParent(a, b);
    input.keyDown();
    expect(take()).to.deep.equal(['keydown a']);
  });

  it('does not go to a target that a blur listener disables', () => {
    a.addEventListener('blur', () => (b.disabled = true));
    input.focus(b);
    expect(take()).to.deep.equal(['blur a', 'focusout a']);
  });

  it('gives no focusin to a target that passes it on from its focus listener', () => {
    b.addEventListener('focus', () => input.focus(a));
    input.focus(b);
    expect(take(/focus(in)?$/)).to.deep.equal(['focus b', 'focus a', 'focusin a']);
  });

  it('stays where a blur listener puts it, and focusout then names no next target', () => {
    const related = [];
    a.addEventListener('blur', () => input.focus(a), { once: true });
    a.addEventListener('focusout', ({ relatedTarget }) => related.push(relatedTarget));
    input.focus(b);
    expect([input.focused.name, related]).to.deep.equal(['a', [null]]);
  });

  it('is cleared by a tap outside the root', () => {
    click(null, { pointerType: 'touch' });
    expect(take()).to.deep.equal(['blur a', 'focusout a']);
  });

  describe('when the element loses it', () => {
    it('goes, and comes back with the element', () => {
      send('blur');
      send('blur');
      expect([input.focused, take()]).to.deep.equal([null, ['blur a', 'focusout a']]);
      input.pointerMove(null);
      input.focus(root);
      send('focus');
      send('focus');
      expect([input.focused.name, take()]).to.deep.equal(['a', ['focus a', 'focusin a']]);
    });

    it('tells the root after the blur and before the focus, with events that do not bubble', () => {
      const heard = [];
      for (const type of ['blur', 'focus', 'sceneblur', 'scenefocus']) {
        root.addEventListener(type, (event) => heard.push(event), true);
      }
      send('blur');
      send('focus');
      expect(heard.map(({ type }) => type)).to.deep.equal(['blur', 'sceneblur', 'scenefocus', 'focus']);
      for (const event of heard.slice(1, 3)) {
        expect(event).to.be.instanceOf(FocusEvent).and.include({ target: root, bubbles: false, cancelable: false });
      }
    });

    for (const [change, act] of Object.entries({
      'a press has cleared it': () => click(root),
      'the engine has cleared it': () => input.focus(null),
      'the target is disabled': () => (a.disabled = true),
      'the target is removed': () => setParent(a, null),
      'the target was away for a while': () => {
        setParent(a, null);
        input.pointerMove(null);
        setParent(a, root);
      },
    })) {
      it(`does not come back if ${change}`, () => {
        send('blur');
        act();
        take();
        send('focus');
        expect([input.focused, take()]).to.deep.equal([null, []]);
      });
    }

    it('stays where a listener or the engine has put it since', () => {
      a.addEventListener('blur', () => input.focus(b), { once: true });
      send('blur');
      send('focus');
      expect(input.focused).to.equal(b);
      send('blur');
      input.focus(a);
      send('focus');
      expect(input.focused).to.equal(a);
    });
  });
});
