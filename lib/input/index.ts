export {
  FocusEvent,
  type InputEvents,
  KeyboardEvent,
  MouseEvent,
  PointerEvent,
  type PointerEventInit,
  UIEvent,
  WheelEvent,
} from './events';
export type {
  EventModifierInit,
  FocusEventInit,
  KeyboardEventInit,
  MouseEventInit,
  UIEventInit,
  WheelEventInit,
} from './fields';
export { InputRouter, type InputRouterOptions } from './input-router';
export type { KeyInput, PointerInput, WheelInput } from './read-input';
