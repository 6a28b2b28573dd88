// The browser events that make up an element's input, and how each is copied into a plain dictionary.
import { Button } from './buttons';
import { readKeyInput, readPointerInput, readWheelInput } from './to-attributes';
import type { RawInput } from './types';

const noFields = (): object => ({});

const fieldReaders: Record<string, (event: object) => object> = {
  pointermove: readPointerInput,
  pointerdown: readPointerInput,
  pointerup: readPointerInput,
  pointercancel: readPointerInput,
  pointerover: readPointerInput,
  pointerleave: readPointerInput,
  wheel: readWheelInput,
  contextmenu: readPointerInput,
  keydown: readKeyInput,
  keyup: readKeyInput,
  focus: noFields,
  blur: noFields,
};

export const rawInputTypes = Object.keys(fieldReaders);

/** Whether a `contextmenu` comes from a key. A long press of a finger or a pen may have no button either. */
export function isMenuKey({ type, button, pointerType }: RawInput): boolean {
  return type === 'contextmenu' && button === Button.None && (pointerType || 'mouse') === 'mouse';
}

/** Whether an input belongs to what has the focus, and not to what is under a pointer. */
export function isKeyboardInput(raw: RawInput): boolean {
  return ['keydown', 'keyup', 'focus', 'blur'].indexOf(raw.type) >= 0 || isMenuKey(raw);
}

export function toRawInput(event: { type: string; timeStamp: number }): RawInput {
  const { type, timeStamp } = event;
  return { type, timeStamp, ...fieldReaders[type](event) };
}
