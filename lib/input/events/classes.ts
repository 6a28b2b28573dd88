// The classes of the input events.
import { Event } from '../../classes/event';
import { type EventInterface, defineEventInterface } from '../../factories/event-interface';
import { type Attributes, defineGetter, defineMethod } from '../../factories/event-members';
import { isInstance } from '../../host/prototypes';
import { eventRecordOf } from '../../records/event-record';
import { targetRecordOf } from '../../records/target-record';
import { relate, visibleRelatedTarget } from '../../tree/retargeting';
import type {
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
import {
  keyboardMembers,
  mouseMembers,
  otherModifierMembers,
  pointerMembers,
  positionFallbacks,
  uiMembers,
  wheelMembers,
} from './members';
import { slantNames, slantOf } from './pen-angles';
import { type PointList, createPointReader } from './points';

type Class = { prototype: object };

/** Reads the `relatedTarget` of an init dictionary. It is kept in the event's record, where a dispatch retargets it. */
function readRelatedTarget(event: Event, { relatedTarget }: Attributes): void {
  if (relatedTarget == null) return;
  targetRecordOf(relatedTarget, 'relatedTarget');
  relate(eventRecordOf(event), relatedTarget);
}

function defineRelatedTarget({ prototype }: Class): void {
  defineGetter(prototype, 'relatedTarget', (_attributes, event) => visibleRelatedTarget(eventRecordOf(event)));
}

/** The init member for a name that `getModifierState` takes. */
function memberOfModifier(key: string): string {
  switch (key) {
    case 'Alt':
      return 'altKey';
    case 'Control':
      return 'ctrlKey';
    case 'Meta':
      return 'metaKey';
    case 'Shift':
      return 'shiftKey';
    default:
      return `modifier${key}`;
  }
}

function defineModifierState({ prototype }: Class): void {
  defineMethod(prototype, { name: 'getModifierState', requiredArgument: 'key' }, (attributes, args) => {
    return attributes[memberOfModifier(String(args[0]))] === true;
  });
}

function definePointList({ prototype }: Class, name: string, list: PointList): void {
  const read = createPointReader(list);
  defineMethod(prototype, { name }, (attributes, _args, event) => read(attributes, event));
}

/** The base class of the input events. */
export interface UIEvent extends Event, Readonly<UIFields> {}

/** Constructs a `UIEvent` from its type and its standard init dictionary. */
export const UIEvent: EventInterface<UIEvent, UIEventInit> = defineEventInterface({
  name: 'UIEvent',
  Base: Event,
  members: uiMembers,
  withoutGetter: ['which'],
});
defineGetter(UIEvent.prototype, 'which', (attributes, event) => {
  const { which, button = 0, keyCode = 0 } = attributes as Record<string, number | undefined>;
  return which ?? (isInstance(event, MouseEvent.prototype) ? Math.max(0, button + 1) : keyCode);
});

/** The event of `focus`, `blur`, `focusin` and `focusout`. */
export interface FocusEvent extends UIEvent, Readonly<RelatedFields> {}

/** Constructs a `FocusEvent` from its type and its standard init dictionary. */
export const FocusEvent: EventInterface<FocusEvent, FocusEventInit> = defineEventInterface({
  name: 'FocusEvent',
  Base: UIEvent,
  members: {},
  finish: readRelatedTarget,
});
defineRelatedTarget(FocusEvent);

/** What mouse and key events say about the modifier keys. */
export interface ModifierState extends Readonly<ModifierFields> {
  /** Takes a name such as "Control", "Shift" or "CapsLock". */
  getModifierState(key: string): boolean;
}

/** An event with a position and buttons: that of `dblclick`, and the base class of pointer and wheel events. */
export interface MouseEvent extends UIEvent, ModifierState, Readonly<MouseFields & PositionFields> {}

/** Constructs a `MouseEvent` from its type and its standard init dictionary. */
export const MouseEvent: EventInterface<MouseEvent, MouseEventInit> = defineEventInterface({
  name: 'MouseEvent',
  Base: UIEvent,
  members: mouseMembers,
  withoutGetter: otherModifierMembers,
  finish: readRelatedTarget,
});
defineRelatedTarget(MouseEvent);
defineModifierState(MouseEvent);
for (const name of Object.keys(positionFallbacks)) {
  defineGetter(
    MouseEvent.prototype,
    name,
    (attributes) => attributes[name] ?? attributes[positionFallbacks[name]] ?? 0,
  );
}

/** The second argument of `new PointerEvent`. */
export interface PointerEventInit extends MouseEventInit, OptionalFields<PointerFields> {
  coalescedEvents?: readonly PointerEvent[] | undefined;
  predictedEvents?: readonly PointerEvent[] | undefined;
}

/** The event of a mouse, a pen or a finger, and of the clicks that they make. */
export interface PointerEvent extends MouseEvent, Readonly<PointerFields> {
  /** The points that were merged into this event, oldest first. A router's `pointermove` has at least one. */
  getCoalescedEvents(): PointerEvent[];
  /** The points that the browser expects next. */
  getPredictedEvents(): PointerEvent[];
}

/** Constructs a `PointerEvent` from its type and its standard init dictionary. */
export const PointerEvent: EventInterface<PointerEvent, PointerEventInit> = defineEventInterface({
  name: 'PointerEvent',
  Base: MouseEvent,
  members: pointerMembers,
  withoutGetter: ['coalescedEvents', 'predictedEvents', ...slantNames],
});
for (const name of slantNames) defineGetter(PointerEvent.prototype, name, (attributes) => slantOf(attributes)[name]);
definePointList(PointerEvent, 'getCoalescedEvents', 'coalescedEvents');
definePointList(PointerEvent, 'getPredictedEvents', 'predictedEvents');

/** The values of a `WheelEvent`'s `deltaMode`. */
export interface WheelDeltaModes {
  readonly DOM_DELTA_PIXEL: 0;
  readonly DOM_DELTA_LINE: 1;
  readonly DOM_DELTA_PAGE: 2;
}

/** The event of `wheel`, which says how far to scroll. */
export interface WheelEvent extends MouseEvent, Readonly<WheelFields>, WheelDeltaModes {}

/** Constructs a `WheelEvent` from its type and its standard init dictionary. */
export const WheelEvent: EventInterface<WheelEvent, WheelEventInit> & WheelDeltaModes = defineEventInterface({
  name: 'WheelEvent',
  Base: MouseEvent,
  members: wheelMembers,
  constants: { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 },
});

/** The values of a `KeyboardEvent`'s `location`. */
export interface KeyLocations {
  readonly DOM_KEY_LOCATION_STANDARD: 0;
  readonly DOM_KEY_LOCATION_LEFT: 1;
  readonly DOM_KEY_LOCATION_RIGHT: 2;
  readonly DOM_KEY_LOCATION_NUMPAD: 3;
}

/** The event of `keydown` and `keyup`. */
export interface KeyboardEvent extends UIEvent, ModifierState, Readonly<KeyboardFields>, KeyLocations {}

/** Constructs a `KeyboardEvent` from its type and its standard init dictionary. */
export const KeyboardEvent: EventInterface<KeyboardEvent, KeyboardEventInit> & KeyLocations = defineEventInterface({
  name: 'KeyboardEvent',
  Base: UIEvent,
  members: keyboardMembers,
  withoutGetter: otherModifierMembers,
  constants: {
    DOM_KEY_LOCATION_STANDARD: 0,
    DOM_KEY_LOCATION_LEFT: 1,
    DOM_KEY_LOCATION_RIGHT: 2,
    DOM_KEY_LOCATION_NUMPAD: 3,
  },
});
defineModifierState(KeyboardEvent);

/**
 * The event map of what an `InputRouter` dispatches.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { type InputEvents, InputRouter } from 'event-target-tree/input';
 *
 * class Widget extends EventTarget<InputEvents, Widget> {}
 * const root = new Widget();
 * root.addEventListener('keydown', (event) => console.log(event.key));
 * new InputRouter(root).keyDown({ key: 'Enter' }); // → Enter
 * ```
 */
export interface InputEvents {
  pointerover: PointerEvent;
  pointerenter: PointerEvent;
  pointerdown: PointerEvent;
  pointermove: PointerEvent;
  pointerup: PointerEvent;
  pointercancel: PointerEvent;
  pointerout: PointerEvent;
  pointerleave: PointerEvent;
  gotpointercapture: PointerEvent;
  lostpointercapture: PointerEvent;
  click: PointerEvent;
  auxclick: PointerEvent;
  contextmenu: PointerEvent;
  dblclick: MouseEvent;
  wheel: WheelEvent;
  keydown: KeyboardEvent;
  keyup: KeyboardEvent;
  focus: FocusEvent;
  blur: FocusEvent;
  focusin: FocusEvent;
  focusout: FocusEvent;
  /** At the root, when the observed element or its window gains the focus. It does not bubble. */
  scenefocus: FocusEvent;
  /** At the root, when the observed element or its window loses the focus. Held keys will get no `keyup`. */
  sceneblur: FocusEvent;
}
