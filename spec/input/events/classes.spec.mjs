import { expect } from 'chai';
import { Event, attachShadow } from 'event-target-tree';
import { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent, UIEvent, WheelEvent } from 'event-target-tree/input';
import { Node } from '../../support/trees.mjs';

describe('the input events', () => {
  it('inherit as the standard says, and have its defaults', () => {
    const bases = [
      [UIEvent, Event],
      [FocusEvent, UIEvent],
      [MouseEvent, UIEvent],
      [KeyboardEvent, UIEvent],
      [PointerEvent, MouseEvent],
      [WheelEvent, MouseEvent],
    ];
    for (const [Class, Base] of bases) {
      expect(Object.getPrototypeOf(Class)).to.equal(Base);
      expect(new Class('x')).to.include({ view: null, detail: 0, isTrusted: false, bubbles: false });
      expect(() => new Class()).to.throw(TypeError, `${Class.name} requires "type"`);
    }
    expect(new PointerEvent('x')).to.include({
      width: 1,
      height: 1,
      pressure: 0,
      pointerType: '',
      isPrimary: false,
      altitudeAngle: Math.PI / 2,
      button: 0,
      relatedTarget: null,
      x: 0,
    });
    expect(new KeyboardEvent('x')).to.include({ key: '', code: '', repeat: false, DOM_KEY_LOCATION_NUMPAD: 3 });
    expect(WheelEvent.DOM_DELTA_LINE).to.equal(1);
  });

  it('convert what they are given', () => {
    const coalesced = new PointerEvent('x');
    const event = new PointerEvent('x', {
      clientX: '1.5',
      clientY: 2,
      button: 65535,
      buttons: -1,
      pointerId: 2.9,
      coalescedEvents: [coalesced],
    });
    expect(event).to.include({ clientX: 1.5, pageX: 1.5, offsetY: 2, y: 2, button: -1, buttons: 65535, pointerId: 2 });
    expect([event.getCoalescedEvents(), event.getPredictedEvents(), 'coalescedEvents' in event]).to.deep.equal([
      [coalesced],
      [],
      false,
    ]);
    expect(event).to.include({ x: 1.5, offsetX: 1.5, layerX: 1.5, pageY: 2, layerY: 2 });
    expect(new PointerEvent('x', { width: '2', height: 3, view: null })).to.include({
      width: 2,
      height: 3,
      view: null,
    });
    expect(new UIEvent('x', { view: coalesced }).view).to.equal(coalesced);
    event.getCoalescedEvents().pop();
    expect(event.getCoalescedEvents()).to.have.length(1);
    expect(new PointerEvent('x', { predictedEvents: [event] }).getPredictedEvents()).to.have.members([event]);
    expect(() => new PointerEvent('x', { coalescedEvents: 1 })).to.throw(TypeError, '"coalescedEvents"');
    for (const [member, value] of Object.entries({ view: 1, deltaX: NaN, relatedTarget: {} })) {
      expect(() => new WheelEvent('x', { [member]: value })).to.throw(TypeError, `"${member}"`);
    }
  });

  it('have a which that follows the button or the key code, unless they are given one', () => {
    const events = [
      ...[new UIEvent('x'), new FocusEvent('x'), new MouseEvent('x'), new WheelEvent('x'), new KeyboardEvent('x')],
      ...[new MouseEvent('x', { button: 2 }), new PointerEvent('x', { button: -1 })],
      ...[new KeyboardEvent('x', { keyCode: 65 }), new KeyboardEvent('x', { keyCode: 65, which: 97 })],
    ];
    expect(events.map(({ which }) => which)).to.deep.equal([0, 0, 1, 1, 0, 3, 0, 65, 97]);
  });

  it("work out a pen's angles from its tilts, and its tilts from its angles", () => {
    const inDegrees = (angle) => Math.round((angle * 180) / Math.PI);
    for (const [tiltX, tiltY, altitude, azimuth] of [
      [0, 0, 90, 0],
      [45, 0, 45, 0],
      [0, -30, 60, 270],
      [-45, 45, 35, 135],
      [0, 90, 0, 90],
      [-90, 0, 0, 180],
    ]) {
      const { altitudeAngle, azimuthAngle } = new PointerEvent('x', { tiltX, tiltY });
      expect([altitudeAngle, azimuthAngle].map(inDegrees)).to.deep.equal([altitude, azimuth]);
      expect(new PointerEvent('x', { altitudeAngle, azimuthAngle })).to.include({ tiltX, tiltY });
    }
    const both = new PointerEvent('x', { tiltX: 45, azimuthAngle: 1 });
    expect(both).to.include({ tiltX: 45, tiltY: 0, azimuthAngle: 1, altitudeAngle: Math.PI / 2 });
  });

  it('tell of their modifiers', () => {
    for (const Class of [MouseEvent, KeyboardEvent]) {
      const event = new Class('x', { ctrlKey: true, shiftKey: true, modifierCapsLock: true });
      expect(
        ['Control', 'Shift', 'CapsLock', 'Alt', 'Meta', 'NumLock', 'control', ''].filter((key) =>
          event.getModifierState(key),
        ),
      ).to.deep.equal(['Control', 'Shift', 'CapsLock']);
      const others = new Class('x', { altKey: true, metaKey: true });
      expect(['Alt', 'Control', 'Meta', 'Shift'].filter((key) => others.getModifierState(key))).to.deep.equal([
        'Alt',
        'Meta',
      ]);
      expect(() => event.getModifierState()).to.throw(TypeError, 'requires "key"');
    }
  });

  it('retarget their related target, without a router', () => {
    const [field, dialog] = [new Node('field'), new Node('dialog')];
    const inside = new Node('inside', attachShadow(dialog, new Node('root'), { mode: 'closed' }));
    const seen = [];
    field.addEventListener('x', (event) => seen.push(event.relatedTarget.name));
    for (const Class of [FocusEvent, PointerEvent]) {
      for (const relatedTarget of [inside, field]) field.dispatchEvent(new Class('x', { relatedTarget }));
    }
    expect(seen).to.deep.equal(['dialog', 'field', 'dialog', 'field']);
  });
});
