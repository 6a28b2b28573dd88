// The shapes of the input events: https://w3c.github.io/uievents/ and https://w3c.github.io/pointerevents/
import type { Event, EventTarget } from '../classes/event-and-target';
import type { EventInit } from '../records/options';

/** The members of an init dictionary that become the attributes `Fields`. */
type Given<Fields> = { [Name in keyof Fields]?: Fields[Name] | undefined };

interface UIFields {
  /** For a click, how many there were in a row. */
  detail: number;
  view: object | null;
  /** @deprecated Use `button` or `key`. */
  which: number;
}

interface ModifierFields {
  altKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
}

type OtherModifier = 'AltGraph' | 'CapsLock' | 'Fn' | 'FnLock' | 'Hyper' | 'NumLock' | 'ScrollLock' | 'Super' | 'Symbol' | 'SymbolLock';

export interface RelatedFields {
  /** The other party, as the current listener may see it: for one in another shadow tree, that tree's host. */
  relatedTarget: EventTarget | null;
}

interface MouseFields extends RelatedFields {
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

interface PointerFields {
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

interface WheelFields {
  /** The unit of the deltas: 0 for pixels, 1 for lines and 2 for pages. */
  deltaMode: number;
  deltaX: number;
  deltaY: number;
  deltaZ: number;
  momentum: boolean;
}

interface KeyboardFields {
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
export interface EventModifierInit extends UIEventInit, Given<ModifierFields & Record<`modifier${OtherModifier}`, boolean>> {}
export interface MouseEventInit extends EventModifierInit, Given<MouseFields> {}
export interface WheelEventInit extends MouseEventInit, Given<WheelFields> {}
export interface KeyboardEventInit extends EventModifierInit, Given<KeyboardFields> {}
export interface PointerEventInit extends MouseEventInit, Given<PointerFields> {
  coalescedEvents?: readonly PointerEvent[] | undefined;
  predictedEvents?: readonly PointerEvent[] | undefined;
}

export interface UIEvent extends Event, Readonly<UIFields> {}

export interface FocusEvent extends UIEvent, Readonly<RelatedFields> {}

interface WithModifiers extends Readonly<ModifierFields> {
  /** Takes a name such as "Control", "Shift" or "CapsLock". */
  getModifierState(key: string): boolean;
}

export interface MouseEvent extends UIEvent, WithModifiers, Readonly<MouseFields & Positions> {}

export interface PointerEvent extends MouseEvent, Readonly<PointerFields> {
  getCoalescedEvents(): PointerEvent[];
  getPredictedEvents(): PointerEvent[];
}

export type DeltaModes = { readonly DOM_DELTA_PIXEL: 0; readonly DOM_DELTA_LINE: 1; readonly DOM_DELTA_PAGE: 2 };

export interface WheelEvent extends MouseEvent, Readonly<WheelFields>, DeltaModes {}

export interface KeyLocations {
  readonly DOM_KEY_LOCATION_STANDARD: 0;
  readonly DOM_KEY_LOCATION_LEFT: 1;
  readonly DOM_KEY_LOCATION_RIGHT: 2;
  readonly DOM_KEY_LOCATION_NUMPAD: 3;
}

export interface KeyboardEvent extends UIEvent, WithModifiers, Readonly<KeyboardFields>, KeyLocations {}

type PointerType = `pointer${'over' | 'enter' | 'down' | 'move' | 'up' | 'cancel' | 'out' | 'leave'}` | `${'got' | 'lost'}pointercapture`;

/** The event map of what an `InputRouter` dispatches. */
export interface InputEvents
  extends Record<PointerType | 'click' | 'auxclick', PointerEvent>, Record<'focus' | 'focusin' | 'blur' | 'focusout', FocusEvent> {
  dblclick: MouseEvent;
  wheel: WheelEvent;
  keydown: KeyboardEvent;
  keyup: KeyboardEvent;
}

/** What the router works out itself, and so does not take from an init dictionary or a host's event. */
type Routed = keyof UIEventInit | 'relatedTarget';

export interface PointerInput extends Omit<PointerEventInit, Routed>, Given<Positions> {
  /** The number of this click in a row, where the engine counts them. */
  clickCount?: number | undefined;
  /** In milliseconds, for the events and for counting clicks. The default is now. */
  timeStamp?: number | undefined;
}

export interface WheelInput extends Omit<WheelEventInit, Routed>, Given<Positions> {}

export type KeyInput = Omit<KeyboardEventInit, Routed>;
