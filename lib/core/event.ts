import { attach, requireNew } from '../host/builtins';
import {
  EventFlag,
  type Phase,
  createEventState,
  eventState,
  readInitFlags,
  reinitialize,
  setCanceled,
} from './event-state';
import type { EventTarget } from './event-target';
import { defineIsTrusted, ownsIsTrusted } from './is-trusted';
import { eventKey } from './keys';
import { visiblePath } from './path';
import type { EventInit } from './types';
import { defineInterface, missingArguments, requireObject, toType } from './webidl';

/** https://dom.spec.whatwg.org/#interface-event */
export class Event {
  declare static readonly NONE: 0;
  declare static readonly CAPTURING_PHASE: 1;
  declare static readonly AT_TARGET: 2;
  declare static readonly BUBBLING_PHASE: 3;
  declare readonly NONE: 0;
  declare readonly CAPTURING_PHASE: 1;
  declare readonly AT_TARGET: 2;
  declare readonly BUBBLING_PHASE: 3;

  /** True only if the latest dispatch was by `dispatchTrustedEvent`. */
  declare readonly isTrusted: boolean;

  // Optional arguments are read from `arguments`, here and below, to keep `length` right in the ES5 builds.
  constructor(type: string, eventInitDict?: EventInit);
  constructor(type: string) {
    if (requireNew) requireNew(this, 'Event', 'initEvent');
    if (arguments.length < 1) missingArguments('Event', '"type"');
    type = toType(type);
    const init: EventInit | undefined = arguments[1];
    let flags = EventFlag.None;
    if (init != null) {
      requireObject(init, 'eventInitDict');
      flags = readInitFlags(init);
    }
    attach(this, eventKey, createEventState(this, type, flags));
    if (ownsIsTrusted) defineIsTrusted(this);
  }

  get type(): string {
    return eventState(this).type;
  }

  /** Where the event was dispatched. From outside a shadow tree, that is the tree's host. */
  get target(): EventTarget | null {
    return eventState(this).target;
  }

  /** @deprecated Use `target`. */
  get srcElement(): EventTarget | null {
    return eventState(this).target;
  }

  get currentTarget(): EventTarget | null {
    return eventState(this).currentTarget;
  }

  /** The path from the target up, without closed trees that `currentTarget` is outside of. Empty outside a dispatch. */
  composedPath(): EventTarget[] {
    const { currentTarget, entry } = eventState(this);
    return currentTarget ? (entry ? visiblePath(entry) : [currentTarget]) : [];
  }

  get eventPhase(): number {
    return eventState(this).phase;
  }

  stopPropagation(): void {
    eventState(this).flags |= EventFlag.StopPropagation;
  }

  /** @deprecated Use `stopPropagation()`. */
  get cancelBubble(): boolean {
    return !!(eventState(this).flags & EventFlag.StopPropagation);
  }

  set cancelBubble(value: boolean) {
    const state = eventState(this);
    if (value) state.flags |= EventFlag.StopPropagation;
  }

  stopImmediatePropagation(): void {
    eventState(this).flags |= EventFlag.StopPropagation | EventFlag.StopImmediatePropagation;
  }

  get bubbles(): boolean {
    return !!(eventState(this).flags & EventFlag.Bubbles);
  }

  get cancelable(): boolean {
    return !!(eventState(this).flags & EventFlag.Cancelable);
  }

  /** @deprecated Use `defaultPrevented` and `preventDefault()`. */
  get returnValue(): boolean {
    return !(eventState(this).flags & EventFlag.Canceled);
  }

  set returnValue(value: boolean) {
    const state = eventState(this);
    if (!value) setCanceled(state);
  }

  /** Has no effect on an event that is not cancelable, or in a passive listener. */
  preventDefault(): void {
    setCanceled(eventState(this));
  }

  get defaultPrevented(): boolean {
    return !!(eventState(this).flags & EventFlag.Canceled);
  }

  get composed(): boolean {
    return !!(eventState(this).flags & EventFlag.Composed);
  }

  /** When the event was made, in milliseconds on the clock of `performance.now()`. */
  get timeStamp(): number {
    return eventState(this).timeStamp;
  }

  /** @deprecated Use the constructor. */
  initEvent(type: string, bubbles?: boolean, cancelable?: boolean): void;
  initEvent(type: string): void {
    const state = eventState(this);
    if (arguments.length < 1) missingArguments('initEvent', '"type"');
    reinitialize(state, toType(type), arguments[1], arguments[2]);
  }
}

export function definePhases(holder: object): void {
  ['NONE', 'CAPTURING_PHASE', 'AT_TARGET', 'BUBBLING_PHASE'].forEach((name, value: Phase) => {
    Object.defineProperty(holder, name, { value, enumerable: true });
  });
}

defineInterface(Event, 'Event');
definePhases(Event);
definePhases(Event.prototype);
