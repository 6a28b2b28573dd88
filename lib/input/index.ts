export type { EventInterface } from '../factories/event-interface';
export type { ObservedElement, ObservedEvent } from './dom';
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
export { InputRouter } from './input-router';
export type { KeyInput, PointerInput, RawInput, RoutedMember, WheelInput } from './inputs';
export { type ObserveInputOptions, observeInput } from './observe-input';
export type { InputRouterOptions } from './settings';
