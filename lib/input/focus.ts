// https://w3c.github.io/uievents/#events-focusevent-event-order
import { weakly } from '../host/weak';
import { FocusEvent } from './events';
import { type Held, type Scene, Travel } from './scene';

export interface Focus {
  current(): object | undefined;
  /** Moves the focus to the nearest focusable target of a path that is still in the scene, or clears it. */
  moveWithin(path: object[]): void;
  moveTo(target: object | undefined): void;
}

export function createFocus(scene: Scene, isFocusable: (target: object) => unknown): Focus {
  let held: Held;

  function current(): object | undefined {
    const target = scene.findHeld(held);
    // A target that was removed does not get the focus back with its return.
    if (!target) held = null;
    return target;
  }

  /** As in a browser, a listener that moves the focus has the last word. */
  function moveTo(next: object | undefined): void {
    const previous = current();
    if (next === previous || (next && !isFocusable(next))) return;
    held = null;
    scene.fire(previous, FocusEvent, 'blur', Travel.Composed, {}, next);
    if (current()) next = undefined;
    scene.fire(previous, FocusEvent, 'focusout', Travel.Bubbling, {}, next);
    if (!next || current() || !isFocusable(next)) return;
    held = weakly(next);
    scene.fire(next, FocusEvent, 'focus', Travel.Composed, {}, previous);
    if (current() === next) scene.fire(next, FocusEvent, 'focusin', Travel.Bubbling, {}, previous);
  }

  return { current, moveTo, moveWithin: (path) => moveTo(scene.nearest(path, isFocusable)) };
}
