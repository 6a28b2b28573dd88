// One pointer's presses and capture: https://w3c.github.io/pointerevents/#firing-events-using-the-pointerevent-interface
import type { Attributes } from '../factories/event-members';
import { weakly } from '../host/weak';
import type { Press } from './clicks';
import { MouseEvent, PointerEvent } from './events';
import type { Focus } from './focus';
import { createHover } from './hover';
import { pointerMembers } from './members';
import { type Held, type Scene, Travel, lastOf } from './scene';

/** The bit in `buttons` of each `button`. The secondary and the middle one change places. */
export function bitOf(button: number): number {
  return button === 1 ? 4 : button === 2 ? 2 : 1 << button;
}

export interface Pointer {
  readonly type: string;
  readonly isPrimary: boolean;
  buttons: number;
  /** The standard's pending pointer capture target override. */
  pendingCapture?: Held;
  /** Where the latest button went down, while a click may still come of it. */
  pressed?: Held;
  /** That press. */
  press?: Press;
  move(hit: object | undefined, attributes: Attributes): boolean;
  down(hit: object | undefined, attributes: Attributes): boolean;
  up(hit: object | undefined, attributes: Attributes): boolean;
  cancel(hit: undefined | object, attributes: Attributes): boolean;
}

export function createPointer(scene: Scene, focus: Focus, type: string, isPrimary: boolean): Pointer {
  const isTouch = type === 'touch';
  const hover = createHover(scene);
  let capture: Held;
  let lastHit: Held;
  let pressWasCanceled = false;

  function send(
    target: object | undefined,
    eventType: string,
    attributes: Attributes,
    travel = Travel.Cancelable,
  ): boolean {
    return scene.fire(target, PointerEvent, eventType, travel, attributes) !== false;
  }

  /** https://w3c.github.io/pointerevents/#process-pending-pointer-capture */
  function processPendingCapture(attributes: Attributes): void {
    const hadCapture = capture;
    const active = scene.findHeld(capture);
    const pending = scene.findHeld(pointer.pendingCapture);
    capture = pointer.pendingCapture = pending && pointer.pendingCapture;
    if (pending && pending === active) return;
    // The root stands in for a target that was removed, as the document does.
    if (hadCapture) send(active || scene.root, 'lostpointercapture', attributes, Travel.Bubbling);
    if (!pending) return;
    hover(scene.pathTo(pending), attributes);
    send(pending, 'gotpointercapture', attributes, Travel.Bubbling);
  }

  /** What comes before each of the pointer's own events. Returns the path to that event's target. */
  function arrive(hit: object | undefined, attributes: Attributes, buttons: number): object[] {
    if (hit !== (lastHit && lastHit.deref())) lastHit = hit && weakly(hit);
    attributes.buttons = pointer.buttons = buttons;
    // The standard's value for a device that cannot tell.
    if (!('pressure' in attributes)) attributes.pressure = buttons ? 0.5 : 0;
    processPendingCapture(attributes);
    const path = scene.pathTo(scene.findHeld(capture) || hit);
    hover(path, attributes);
    return path;
  }

  function release(attributes: Attributes): void {
    pointer.pendingCapture = null;
    processPendingCapture(attributes);
  }

  function click(target: object | undefined, attributes: Attributes): void {
    const { count } = pointer.press!;
    // A click tells which pointer made it, and no more of that.
    const mouse: Attributes = { detail: count };
    for (const name in attributes) {
      if (!(name in pointerMembers) || /^pointer/.test(name)) mouse[name] = attributes[name];
    }
    send(target, mouse.button ? 'auxclick' : 'click', mouse);
    if (!mouse.button && count === 2) scene.fire(target, MouseEvent, 'dblclick', Travel.Cancelable, mouse);
  }

  const pointer: Pointer = {
    type,
    isPrimary,
    buttons: 0,

    move: (hit, attributes) => send(lastOf(arrive(hit, attributes, pointer.buttons)), 'pointermove', attributes),

    down(hit, attributes) {
      const bit = bitOf(attributes.button as number);
      const others = pointer.buttons & ~bit;
      const path = arrive(hit, attributes, others | bit);
      const target = lastOf(path);
      // A press outside the root can still be captured, and so end in a click. The scene stands for that place.
      pointer.pressed = weakly(hit || scene);
      if (isTouch) pointer.pendingCapture = lastHit;
      pressWasCanceled = !send(target, others ? 'pointermove' : 'pointerdown', attributes);
      // A finger may be about to scroll, so only a tap moves the focus.
      if (!pressWasCanceled && !isTouch) focus.moveWithin(path);
      return !pressWasCanceled;
    },

    up(hit, attributes) {
      const target = lastOf(arrive(hit, attributes, pointer.buttons & ~bitOf(attributes.button as number)));
      const captor = isTouch ? undefined : scene.findHeld(capture);
      const result = send(target, pointer.buttons ? 'pointermove' : 'pointerup', attributes);
      if (!pointer.buttons) release(attributes);
      if (isTouch) hover([], attributes);

      const origin = pointer.pressed && pointer.pressed.deref();
      const isOutside = origin === scene;
      const pressed = scene.pathTo(isOutside ? null : origin);
      pointer.pressed = null;
      if (isOutside || pressed.length) {
        if (isTouch && !pressWasCanceled) focus.moveWithin(pressed);
        click(captor || lastOf(scene.pathTo(hit).filter((node, depth) => node === pressed[depth])), attributes);
      }
      if (captor && !pointer.buttons) hover(scene.pathTo(hit), attributes);
      return result;
    },

    cancel(_hit, attributes) {
      const target = lastOf(arrive(scene.findHeld(lastHit), attributes, 0));
      pointer.pressed = null;
      send(target, 'pointercancel', attributes, Travel.Bubbling);
      release(attributes);
      hover([], attributes);
      return true;
    },
  };
  return pointer;
}
