// The classes of the input events.
import { Event } from '../classes/event-and-target';
import { type EventInterface, type Members, defineEventInterface, defineGetter, defineMethod } from '../classes/event-interface';
import { eventRecordOf } from '../records/event-record';
import { targetRecordOf } from '../records/target-record';
import { relate, visibleRelatedTarget } from '../tree/node-trees';
import { defineConstants } from '../webidl/interfaces';
import type * as types from './event-types';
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

export type UIEvent = types.UIEvent;
export const UIEvent: EventInterface<UIEvent, types.UIEventInit> = defineEventInterface(Event, 'UIEvent', uiMembers);

export type FocusEvent = types.FocusEvent;
export const FocusEvent: EventInterface<FocusEvent, types.FocusEventInit> = defineWithRelatedTarget('FocusEvent', {});

export type MouseEvent = types.MouseEvent;
export const MouseEvent: EventInterface<MouseEvent, types.MouseEventInit> = withModifierState(defineWithRelatedTarget('MouseEvent', mouseMembers));

positions.forEach((name, index) =>
  defineGetter(MouseEvent.prototype, name, (attributes) => attributes[name in attributes ? name : index % 2 ? 'clientY' : 'clientX'] || 0),
);

export type PointerEvent = types.PointerEvent;
export const PointerEvent: EventInterface<PointerEvent, types.PointerEventInit> = defineEventInterface(MouseEvent, 'PointerEvent', pointerMembers, unlisted);

for (const [method, member] of [
  ['getCoalescedEvents', 'coalescedEvents'],
  ['getPredictedEvents', 'predictedEvents'],
]) {
  defineMethod(PointerEvent.prototype, method, '', (attributes) => ((attributes[member] as unknown[] | undefined) || []).slice());
}

export type WheelEvent = types.WheelEvent;
export const WheelEvent: EventInterface<WheelEvent, types.WheelEventInit> & types.DeltaModes = defineEventInterface(MouseEvent, 'WheelEvent', wheelMembers);
defineConstants(WheelEvent, 'DOM_DELTA_', ['PIXEL', 'LINE', 'PAGE']);

export type KeyboardEvent = types.KeyboardEvent;
export const KeyboardEvent: EventInterface<KeyboardEvent, types.KeyboardEventInit> & types.KeyLocations = withModifierState(
  defineEventInterface(UIEvent, 'KeyboardEvent', keyboardMembers, unlisted),
);
defineConstants(KeyboardEvent, 'DOM_KEY_LOCATION_', ['STANDARD', 'LEFT', 'RIGHT', 'NUMPAD']);
