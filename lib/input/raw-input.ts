// The browser events that make up an element's input, and how each is copied into a plain dictionary.
import type { RawInput } from './inputs';
import { readKeyInput, readPointerInput, readWheelInput } from './read-input';

const noFields = (): object => ({});

const fieldReaders: Record<string, (event: object) => object> = {
  pointermove: readPointerInput,
  pointerdown: readPointerInput,
  pointerup: readPointerInput,
  pointercancel: readPointerInput,
  pointerleave: readPointerInput,
  wheel: readWheelInput,
  contextmenu: readPointerInput,
  keydown: readKeyInput,
  keyup: readKeyInput,
  focus: noFields,
  blur: noFields,
};

export const rawInputTypes = Object.keys(fieldReaders);

export function toRawInput(event: { type: string; timeStamp: number }): RawInput {
  const { type, timeStamp } = event;
  return { type, timeStamp, ...fieldReaders[type](event) };
}
