export type { EventInterface } from '../factories/event-interface';
export {
  FocusEvent,
  type InputEvents,
  KeyboardEvent,
  type KeyLocations,
  type ModifierState,
  MouseEvent,
  PointerEvent,
  type PointerEventInit,
  UIEvent,
  type WheelDeltaModes,
  WheelEvent,
} from './events';
export type {
  EventModifierInit,
  FocusEventInit,
  KeyboardEventInit,
  KeyboardFields,
  ModifierFields,
  MouseEventInit,
  MouseFields,
  OptionalFields,
  PointerFields,
  PositionFields,
  RelatedFields,
  UIEventInit,
  UIFields,
  WheelEventInit,
  WheelFields,
} from './fields';
export { InputRouter, type InputRouterOptions } from './input-router';
export type { KeyInput, PointerInput, RawInput, RoutedMember, WheelInput } from './inputs';
export { type ObservedElement, type ObservedEvent, observeInput } from './observe-input';
