// The classes of the input events.
import { Event } from '../classes/event';
import { type EventInterface, defineEventInterface } from '../factories/event-interface';
import { type Members, defineGetter, defineMethod } from '../factories/event-members';
import { eventRecordOf } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { relate, visibleRelatedTarget } from '../tree/relating';
import type {
  FocusEventInit,
  Given,
  KeyboardEventInit,
  KeyboardFields,
  ModifierFields,
  MouseEventInit,
  MouseFields,
  PointerFields,
  Positions,
  RelatedFields,
  UIEventInit,
  UIFields,
  WheelEventInit,
  WheelFields,
} from './fields';
import { keyboardMembers, mouseMembers, pointerMembers, positions, uiMembers, wheelMembers } from './members';

type Class = { prototype: object };

/** Members that only a method tells of. */
const unlisted = (members: Members): string[] => Object.keys(members).filter((name) => /^modifier|Events$/.test(name));

function defineWithRelatedTarget<C extends Class>(name: string, members: Members): C {
  const Made = defineEventInterface<C>({
    name,
    Base: UIEvent,
    members,
    withoutGetter: unlisted(members),
    finish: (event, init) => {
      const { relatedTarget } = init;
      if (relatedTarget == null) return;
      targetRecordOf(relatedTarget, 'relatedTarget');
      relate(eventRecordOf(event), relatedTarget);
    },
  });
  defineGetter(Made.prototype, 'relatedTarget', (_attributes, event) => visibleRelatedTarget(eventRecordOf(event)));
  return Made;
}

function withModifierState<C extends Class>(Made: C): C {
  defineMethod(Made.prototype, { name: 'getModifierState', requiredArgument: 'key' }, (attributes, args) => {
    const key = String(args[0]);
    const plain = ['Alt', 'Control', 'Meta', 'Shift'].indexOf(key);
    return !!attributes[['altKey', 'ctrlKey', 'metaKey', 'shiftKey'][plain] || `modifier${key}`];
  });
  return Made;
}

export interface UIEvent extends Event, Readonly<UIFields> {}

export const UIEvent: EventInterface<UIEvent, UIEventInit> = defineEventInterface({
  name: 'UIEvent',
  Base: Event,
  members: uiMembers,
});

export interface FocusEvent extends UIEvent, Readonly<RelatedFields> {}

export const FocusEvent: EventInterface<FocusEvent, FocusEventInit> = defineWithRelatedTarget('FocusEvent', {});

interface WithModifiers extends Readonly<ModifierFields> {
  /** Takes a name such as "Control", "Shift" or "CapsLock". */
  getModifierState(key: string): boolean;
}

export interface MouseEvent extends UIEvent, WithModifiers, Readonly<MouseFields & Positions> {}

export const MouseEvent: EventInterface<MouseEvent, MouseEventInit> = withModifierState(
  defineWithRelatedTarget('MouseEvent', mouseMembers),
);

positions.forEach((name, index) =>
  defineGetter(
    MouseEvent.prototype,
    name,
    (attributes) => attributes[name in attributes ? name : index % 2 ? 'clientY' : 'clientX'] || 0,
  ),
);

export interface PointerEventInit extends MouseEventInit, Given<PointerFields> {
  coalescedEvents?: readonly PointerEvent[] | undefined;
  predictedEvents?: readonly PointerEvent[] | undefined;
}

export interface PointerEvent extends MouseEvent, Readonly<PointerFields> {
  getCoalescedEvents(): PointerEvent[];
  getPredictedEvents(): PointerEvent[];
}

export const PointerEvent: EventInterface<PointerEvent, PointerEventInit> = defineEventInterface({
  name: 'PointerEvent',
  Base: MouseEvent,
  members: pointerMembers,
  withoutGetter: unlisted(pointerMembers),
});

for (const [method, member] of [
  ['getCoalescedEvents', 'coalescedEvents'],
  ['getPredictedEvents', 'predictedEvents'],
]) {
  defineMethod(PointerEvent.prototype, { name: method }, (attributes) =>
    ((attributes[member] as unknown[] | undefined) || []).slice(),
  );
}

type DeltaModes = { readonly DOM_DELTA_PIXEL: 0; readonly DOM_DELTA_LINE: 1; readonly DOM_DELTA_PAGE: 2 };

export interface WheelEvent extends MouseEvent, Readonly<WheelFields>, DeltaModes {}

export const WheelEvent: EventInterface<WheelEvent, WheelEventInit> & DeltaModes = defineEventInterface({
  name: 'WheelEvent',
  Base: MouseEvent,
  members: wheelMembers,
  constants: { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 },
});

interface KeyLocations {
  readonly DOM_KEY_LOCATION_STANDARD: 0;
  readonly DOM_KEY_LOCATION_LEFT: 1;
  readonly DOM_KEY_LOCATION_RIGHT: 2;
  readonly DOM_KEY_LOCATION_NUMPAD: 3;
}

export interface KeyboardEvent extends UIEvent, WithModifiers, Readonly<KeyboardFields>, KeyLocations {}

export const KeyboardEvent: EventInterface<KeyboardEvent, KeyboardEventInit> & KeyLocations = withModifierState(
  defineEventInterface({
    name: 'KeyboardEvent',
    Base: UIEvent,
    members: keyboardMembers,
    withoutGetter: unlisted(keyboardMembers),
    constants: {
      DOM_KEY_LOCATION_STANDARD: 0,
      DOM_KEY_LOCATION_LEFT: 1,
      DOM_KEY_LOCATION_RIGHT: 2,
      DOM_KEY_LOCATION_NUMPAD: 3,
    },
  }),
);

type PointerType =
  | `pointer${'over' | 'enter' | 'down' | 'move' | 'up' | 'cancel' | 'out' | 'leave'}`
  | `${'got' | 'lost'}pointercapture`;

/** The event map of what an `InputRouter` dispatches. */
export interface InputEvents
  extends
    Record<PointerType | 'click' | 'auxclick', PointerEvent>,
    Record<'focus' | 'focusin' | 'blur' | 'focusout', FocusEvent> {
  dblclick: MouseEvent;
  wheel: WheelEvent;
  keydown: KeyboardEvent;
  keyup: KeyboardEvent;
}
