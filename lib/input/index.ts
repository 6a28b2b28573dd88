export type { EventInterface } from '../factories/event-interface';
export type { ObservedElement, ObservedEvent } from './observing/dom';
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
} from './events/classes';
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
} from './events/fields';
export { InputRouter } from './router/input-router';
export type { KeyInput, PointerInput, RawInput, RoutedMember, WheelInput } from './raw/types';
export { type ObserveInputOptions, observeInput } from './observing/observe-input';
export type { InputRouterOptions } from './scene/settings';
