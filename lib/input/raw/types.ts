// What an engine tells the router about an input.
import type { PointerEventInit } from '../events/classes';
import type { KeyboardEventInit, OptionalFields, PositionFields, UIEventInit, WheelEventInit } from '../events/fields';

/** The members of an init dictionary that the router decides itself, and so does not read from an input. */
export type RoutedMember = keyof UIEventInit | 'relatedTarget';

/** A pointer's input: the fields of a `PointerEvent`, all optional. A browser's event will serve. */
export interface PointerInput
  extends Omit<PointerEventInit, RoutedMember | 'coalescedEvents' | 'predictedEvents'>, OptionalFields<PositionFields> {
  /**
   * The points for `getCoalescedEvents()`. Each has its own coordinates and movement, and may have its own time, size,
   * pressure and angles. All else is its event's.
   */
  coalescedEvents?: readonly PointerInput[] | undefined;
  /** The same, for `getPredictedEvents()`. */
  predictedEvents?: readonly PointerInput[] | undefined;
  /** 1 for a single click, 2 for a double click, and so on. Without it, the router counts by time and distance. */
  clickCount?: number | undefined;
  /**
   * True for a pointer that is beyond the scene's edge, or over something that covers the scene. It then hits
   * nothing, and its moves and its release go to the target that has the capture, or else to the root.
   */
  isOutside?: boolean | undefined;
  /** In milliseconds, for the events and for counting clicks. The default is now. */
  timeStamp?: number | undefined;
}

/** A turn of the wheel: the fields of a `WheelEvent`, all optional. A browser's event will serve. */
export interface WheelInput extends Omit<WheelEventInit, RoutedMember>, OptionalFields<PositionFields> {
  /** In milliseconds. The default is now. */
  timeStamp?: number | undefined;
}

/** A key's input: the fields of a `KeyboardEvent`, all optional. A browser's event will serve. */
export type KeyInput = Omit<KeyboardEventInit, RoutedMember> & {
  /** In milliseconds. The default is now. */
  timeStamp?: number | undefined;
  /** The legacy code of the key. The default is `keyCode`. */
  which?: number | undefined;
};

/** A browser event's `type` and fields, as a plain dictionary that `postMessage` can carry. */
export interface RawInput extends PointerInput, WheelInput, KeyInput {
  /**
   * One of "pointermove", "pointerdown", "pointerup", "pointercancel", "pointerover", "pointerleave", "wheel",
   * "contextmenu", "keydown", "keyup", "focus" and "blur".
   */
  type: string;
  /** True for a `pointerleave` after which the element hears no more of a press, so that no target can keep the capture. */
  endsCapture?: boolean | undefined;
}
