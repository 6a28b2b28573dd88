// The classes of the input events.
import { Event } from '../classes/event-and-target';
import {
  type EventInterface,
  type Members,
  defineEventInterface,
  defineGetter,
  defineMethod,
} from '../classes/event-interface';
import { eventRecordOf } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { relate, visibleRelatedTarget } from '../tree/node-trees';
import { defineConstants } from '../webidl/interfaces';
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
const unlisted = /^modifier|Events$/;

function defineWithRelatedTarget<C extends Class>(name: string, members: Members): C {
  const Made = defineEventInterface<C>(UIEvent, name, members, unlisted, (event, init) => {
    const { relatedTarget } = init;
    if (relatedTarget == null) return;
    targetRecordOf(relatedTarget, 'relatedTarget');
    relate(eventRecordOf(event), relatedTarget);
  });
  defineGetter(Made.prototype, 'relatedTarget', (_attributes, event) => visibleRelatedTarget(eventRecordOf(event)));
  return Made;
}

function withModifierState<C extends Class>(Made: C): C {
  defineMethod(Made.prototype, 'getModifierState', 'key', (attributes, args) => {
    const key = String(args[0]);
    const plain = ['Alt', 'Control', 'Meta', 'Shift'].indexOf(key);
    return !!attributes[['altKey', 'ctrlKey', 'metaKey', 'shiftKey'][plain] || `modifier${key}`];
  });
  return Made;
}

export interface UIEvent extends Event, Readonly<UIFields> {}

export const UIEvent: EventInterface<UIEvent, UIEventInit> = defineEventInterface(Event, 'UIEvent', uiMembers);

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

export const PointerEvent: EventInterface<PointerEvent, PointerEventInit> = defineEventInterface(
  MouseEvent,
  'PointerEvent',
  pointerMembers,
  unlisted,
);

for (const [method, member] of [
  ['getCoalescedEvents', 'coalescedEvents'],
  ['getPredictedEvents', 'predictedEvents'],
]) {
  defineMethod(PointerEvent.prototype, method, '', (attributes) =>
    ((attributes[member] as unknown[] | undefined) || []).slice(),
  );
}

type DeltaModes = { readonly DOM_DELTA_PIXEL: 0; readonly DOM_DELTA_LINE: 1; readonly DOM_DELTA_PAGE: 2 };

export interface WheelEvent extends MouseEvent, Readonly<WheelFields>, DeltaModes {}

export const WheelEvent: EventInterface<WheelEvent, WheelEventInit> & DeltaModes = defineEventInterface(
  MouseEvent,
  'WheelEvent',
  wheelMembers,
);
defineConstants(WheelEvent, 'DOM_DELTA_', ['PIXEL', 'LINE', 'PAGE']);

interface KeyLocations {
  readonly DOM_KEY_LOCATION_STANDARD: 0;
  readonly DOM_KEY_LOCATION_LEFT: 1;
  readonly DOM_KEY_LOCATION_RIGHT: 2;
  readonly DOM_KEY_LOCATION_NUMPAD: 3;
}

export interface KeyboardEvent extends UIEvent, WithModifiers, Readonly<KeyboardFields>, KeyLocations {}

export const KeyboardEvent: EventInterface<KeyboardEvent, KeyboardEventInit> & KeyLocations = withModifierState(
  defineEventInterface(UIEvent, 'KeyboardEvent', keyboardMembers, unlisted),
);
defineConstants(KeyboardEvent, 'DOM_KEY_LOCATION_', ['STANDARD', 'LEFT', 'RIGHT', 'NUMPAD']);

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
