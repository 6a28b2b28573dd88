// `button` names the button that changed, and `buttons` is the set of those that are held:
// https://w3c.github.io/pointerevents/#button-states
import { wrongValue } from '../../webidl/errors';
import type { PointerInput } from './types';

export const enum Button {
  None = -1,
  Primary = 0,
  Middle = 1,
  Secondary = 2,
  /** `buttons` has 16 bits. */
  Last = 15,
}

/** The bit in `buttons` that stands for `button`. The middle and the secondary button come in the other order there. */
export function bitOf(button: Button): number {
  if (button === Button.Middle) return 4;
  if (button === Button.Secondary) return 2;
  return 1 << button;
}

export function isHeld(button: Button, buttons: number): boolean {
  return (buttons & bitOf(button)) !== 0;
}

export function withoutButton(buttons: number, button: Button): number {
  return buttons & ~bitOf(button);
}

function isButton(button: Button): boolean {
  return button >= Button.Primary && button <= Button.Last;
}

export function checkButton({ button = Button.Primary }: PointerInput): void {
  if (!isButton(button)) wrongValue('init.button', `from ${Button.Primary} to ${Button.Last}`, button);
}

/**
 * Whether a move reports that one button went down or up while another stayed held, as browsers do:
 * https://w3c.github.io/pointerevents/#chorded-button-interactions
 * `button` alone cannot tell, because a `mousemove` always has the primary one there.
 */
export function isChordChange({ button = Button.None, buttons }: PointerInput, heldBefore: number): boolean {
  if (buttons === undefined || !isButton(button)) return false;
  const stayedHeld = withoutButton(buttons & heldBefore, button);
  return stayedHeld !== 0 && isHeld(button, buttons) !== isHeld(button, heldBefore);
}
