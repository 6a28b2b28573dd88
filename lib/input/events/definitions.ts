// The class and the flags of each event that the router dispatches, as the tables of Pointer Events and UI Events give them.
import { EventFlag } from '../../records/types/flags';
import { FocusEvent, type InputEvents, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent } from './classes';

export type InputEventType = keyof InputEvents;

export interface EventDefinition {
  readonly Class: { readonly prototype: object };
  readonly flags: EventFlag;
}

const bubbling: EventFlag = EventFlag.Composed | EventFlag.Bubbles;
const cancelable: EventFlag = bubbling | EventFlag.Cancelable;

export const eventDefinitions: Record<InputEventType, EventDefinition> = {
  pointerover: { Class: PointerEvent, flags: cancelable },
  pointerenter: { Class: PointerEvent, flags: EventFlag.None },
  pointerdown: { Class: PointerEvent, flags: cancelable },
  pointermove: { Class: PointerEvent, flags: cancelable },
  pointerup: { Class: PointerEvent, flags: cancelable },
  pointercancel: { Class: PointerEvent, flags: bubbling },
  pointerout: { Class: PointerEvent, flags: cancelable },
  pointerleave: { Class: PointerEvent, flags: EventFlag.None },
  gotpointercapture: { Class: PointerEvent, flags: bubbling },
  lostpointercapture: { Class: PointerEvent, flags: bubbling },
  click: { Class: PointerEvent, flags: cancelable },
  auxclick: { Class: PointerEvent, flags: cancelable },
  contextmenu: { Class: PointerEvent, flags: cancelable },
  dblclick: { Class: MouseEvent, flags: cancelable },
  wheel: { Class: WheelEvent, flags: cancelable },
  keydown: { Class: KeyboardEvent, flags: cancelable },
  keyup: { Class: KeyboardEvent, flags: cancelable },
  focus: { Class: FocusEvent, flags: EventFlag.Composed },
  blur: { Class: FocusEvent, flags: EventFlag.Composed },
  focusin: { Class: FocusEvent, flags: bubbling },
  focusout: { Class: FocusEvent, flags: bubbling },
  scenefocus: { Class: FocusEvent, flags: EventFlag.Composed },
  sceneblur: { Class: FocusEvent, flags: EventFlag.Composed },
};
