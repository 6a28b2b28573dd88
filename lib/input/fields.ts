// The fields of the input events, and their init dictionaries: https://w3c.github.io/uievents/ and https://w3c.github.io/pointerevents/
import type { EventTarget } from '../classes/event-target';
import type { EventInit } from '../types/dictionaries';

/** The members of an init dictionary that become the attributes `Fields`. */
export type Given<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined };

export interface UIFields {
  /** For a click, how many there were in a row. */
  detail: number;
  view: object | null;
  /** @deprecated Use `button` or `key`. */
  which: number;
}

export interface ModifierFields {
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

type OtherModifier =
  'AltGraph' | 'CapsLock' | 'Fn' | 'FnLock' | 'Hyper' | 'NumLock' | 'ScrollLock' | 'Super' | 'Symbol' | 'SymbolLock';

export interface RelatedFields {
  /** The other party, as the current listener may see it: for one in another shadow tree, that tree's host. */
  relatedTarget: EventTarget | null;
}

export interface MouseFields extends RelatedFields {
  /** The button that changed: 0 is the primary one, 1 the middle and 2 the secondary. -1 in a pointer event is none. */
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

/** There is no layout here, so these equal `clientX` and `clientY` unless the router was given others. */
export type Positions = Record<`${'layer' | 'offset' | 'page'}${'X' | 'Y'}` | 'x' | 'y', number>;

export interface PointerFields {
  altitudeAngle: number;
  azimuthAngle: number;
  height: number;
  isPrimary: boolean;
  persistentDeviceId: number;
  pointerId: number;
  /** "mouse", "pen" or "touch". */
  pointerType: string;
  pressure: number;
  tangentialPressure: number;
  tiltX: number;
  tiltY: number;
  twist: number;
  width: number;
}

export interface WheelFields {
  /** The unit of the deltas: 0 for pixels, 1 for lines and 2 for pages. */
  deltaMode: number;
  deltaX: number;
  deltaY: number;
  deltaZ: number;
  momentum: boolean;
}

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

export interface UIEventInit extends EventInit, Given<UIFields> {}
export interface FocusEventInit extends UIEventInit, Given<RelatedFields> {}
export interface EventModifierInit
  extends UIEventInit, Given<ModifierFields & Record<`modifier${OtherModifier}`, boolean>> {}
export interface MouseEventInit extends EventModifierInit, Given<MouseFields> {}
export interface WheelEventInit extends MouseEventInit, Given<WheelFields> {}
export interface KeyboardEventInit extends EventModifierInit, Given<KeyboardFields> {}
