// The fields of the input events, and their init dictionaries: https://w3c.github.io/uievents/ and https://w3c.github.io/pointerevents/
import type { EventTarget } from '../../classes/event-target';
import type { EventInit } from '../../types/dictionaries';

/** An event's `Fields` as the optional members of its init dictionary. */
export type OptionalFields<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined };

/** The fields that a `UIEvent` adds to an `Event`. */
export interface UIFields {
  /** For a click: 1 for a single click, 2 for the second one of a double click, and so on. */
  detail: number;
  view: object | null;
  /** @deprecated Use `button` or `key`. */
  which: number;
}

/** The modifier keys that were held during a mouse or key event. */
export interface ModifierFields {
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

/** The field that focus and mouse events have for their second target. */
export interface RelatedFields {
  /** Where the pointer or the focus comes from or goes to. From outside a shadow tree, that is the tree's host. */
  relatedTarget: EventTarget | null;
}

/** The buttons and coordinates of a `MouseEvent`. */
export interface MouseFields extends RelatedFields {
  /**
   * The button that changed: 0 is the primary one, 1 the middle and 2 the secondary. A pointer event has -1 if no
   * button changed.
   */
  button: number;
  /** The buttons that are held: 1 for the primary one, plus 2 for the secondary and 4 for the middle. */
  buttons: number;
  clientX: number;
  clientY: number;
  movementX: number;
  movementY: number;
  screenX: number;
  screenY: number;
}

/** The other coordinates of a `MouseEvent`. They equal `clientX` and `clientY`, unless the router was given them. */
export type PositionFields = Record<`${'layer' | 'offset' | 'page'}${'X' | 'Y'}` | 'x' | 'y', number>;

/** The fields that a `PointerEvent` adds to a `MouseEvent`. */
export interface PointerFields {
  altitudeAngle: number;
  azimuthAngle: number;
  height: number;
  isPrimary: boolean;
  persistentDeviceId: number;
  pointerId: number;
  /** "mouse", "pen" or "touch", or "" if the device is unknown. */
  pointerType: string;
  pressure: number;
  tangentialPressure: number;
  tiltX: number;
  tiltY: number;
  twist: number;
  width: number;
}

/** The fields that a `WheelEvent` adds to a `MouseEvent`. */
export interface WheelFields {
  /** The unit of the deltas: 0 for pixels, 1 for lines and 2 for pages. */
  deltaMode: number;
  deltaX: number;
  deltaY: number;
  deltaZ: number;
  momentum: boolean;
}

/** The fields that describe the key of a `KeyboardEvent`. */
export interface KeyboardFields {
  /** @deprecated Use `key`. */
  charCode: number;
  code: string;
  isComposing: boolean;
  key: string;
  /** @deprecated Use `key` or `code`. */
  keyCode: number;
  location: number;
  repeat: boolean;
}

/** The second argument of `new UIEvent`. */
export interface UIEventInit extends EventInit, OptionalFields<UIFields> {}

/** The second argument of `new FocusEvent`. */
export interface FocusEventInit extends UIEventInit, OptionalFields<RelatedFields> {}

/** The modifier keys in the init dictionary of a mouse or key event. */
export interface EventModifierInit extends UIEventInit, OptionalFields<ModifierFields> {
  modifierAltGraph?: boolean | undefined;
  modifierCapsLock?: boolean | undefined;
  modifierFn?: boolean | undefined;
  modifierFnLock?: boolean | undefined;
  modifierHyper?: boolean | undefined;
  modifierNumLock?: boolean | undefined;
  modifierScrollLock?: boolean | undefined;
  modifierSuper?: boolean | undefined;
  modifierSymbol?: boolean | undefined;
  modifierSymbolLock?: boolean | undefined;
}

/** The second argument of `new MouseEvent`. */
export interface MouseEventInit extends EventModifierInit, OptionalFields<MouseFields> {}

/** The second argument of `new WheelEvent`. */
export interface WheelEventInit extends MouseEventInit, OptionalFields<WheelFields> {}

/** The second argument of `new KeyboardEvent`. */
export interface KeyboardEventInit extends EventModifierInit, OptionalFields<KeyboardFields> {}
