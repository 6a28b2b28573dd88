export type {
  EventModifierInit,
  FocusEventInit,
  InputEvents,
  KeyInput,
  KeyboardEventInit,
  MouseEventInit,
  PointerEventInit,
  PointerInput,
  UIEventInit,
  WheelEventInit,
  WheelInput,
} from './event-types';
export { FocusEvent, KeyboardEvent, MouseEvent, PointerEvent, UIEvent, WheelEvent } from './events';
export { InputRouter, type InputRouterOptions } from './input-router';
