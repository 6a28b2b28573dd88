// Connects a DOM element to a router, which may be in a worker.
import { isObject } from '../host/objects';
import { requireFunction } from '../webidl/conversions';
import { wrongType } from '../webidl/errors';
import type { RawInput } from './inputs';
import { rawInputTypes, toRawInput } from './raw-input';

/** What `observeInput` uses of a browser's event. */
export interface ObservedEvent {
  readonly type: string;
  readonly timeStamp: number;
  preventDefault(): void;
}

/** What `observeInput` uses of a DOM element. Every HTML and SVG element has it. */
export interface ObservedElement {
  readonly style: { touchAction: string };
  addEventListener(type: string, listener: (event: ObservedEvent) => void, options: { passive: boolean }): void;
  removeEventListener(type: string, listener: (event: ObservedEvent) => void): void;
  hasAttribute(name: string): boolean;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  focus(options: { preventScroll: boolean; focusVisible: boolean }): void;
  setPointerCapture(pointerId: number): void;
  releasePointerCapture(pointerId: number): void;
  hasPointerCapture(pointerId: number): boolean;
}

class InputObserver {
  private readonly listener = (event: ObservedEvent): void => this.receive(event);
  private readonly addsTabIndex: boolean;
  private readonly setsTouchAction: boolean;
  private isConnected = true;
  private capturedIds: number[] = [];
  private isTakingFocus = false;
  /**
   * The `focus` that a press caused. It is sent after the press, or else the target that had the focus earlier
   * would get it back for a moment, only to lose it to the pressed one.
   */
  private delayedFocus: RawInput | undefined = undefined;

  constructor(
    private readonly element: ObservedElement,
    private readonly send: (raw: RawInput) => unknown,
  ) {
    this.addsTabIndex = !element.hasAttribute('tabindex');
    this.setsTouchAction = !element.style.touchAction;
    if (this.addsTabIndex) element.setAttribute('tabindex', '0');
    // Otherwise the browser takes a finger that moves for scrolling, and cancels its pointer.
    if (this.setsTouchAction) element.style.touchAction = 'none';
    for (const type of rawInputTypes) element.addEventListener(type, this.listener, { passive: false });
  }

  disconnect(): void {
    if (!this.isConnected) return;
    this.isConnected = false;
    this.delayedFocus = undefined;
    const { element } = this;
    for (const type of rawInputTypes) element.removeEventListener(type, this.listener);
    for (const pointerId of this.stillCapturedIds()) element.releasePointerCapture(pointerId);
    if (this.addsTabIndex) element.removeAttribute('tabindex');
    if (this.setsTouchAction) element.style.touchAction = '';
  }

  private receive(event: ObservedEvent): void {
    const raw = toRawInput(event);
    if (raw.type === 'focus' && this.isTakingFocus) {
      this.delayedFocus = raw;
      return;
    }
    if (raw.type === 'blur') this.delayedFocus = undefined;
    if (raw.type === 'pointerdown') {
      if (raw.pointerId !== undefined) this.capture(raw.pointerId);
      this.takeFocus();
    }

    const { send } = this;
    if (send(raw) === false) event.preventDefault();
    const { delayedFocus } = this;
    this.delayedFocus = undefined;
    if (delayedFocus) send(delayedFocus);
  }

  /** Has the rest of a press come to the element, wherever the pointer goes. */
  private capture(pointerId: number): void {
    try {
      this.element.setPointerCapture(pointerId);
    } catch {
      // The browser refuses under a pointer lock, and for an event that a script made. Neither needs a capture.
      return;
    }
    this.capturedIds = [...this.stillCapturedIds().filter((other) => other !== pointerId), pointerId];
  }

  private stillCapturedIds(): number[] {
    return this.capturedIds.filter((pointerId) => this.element.hasPointerCapture(pointerId));
  }

  /** The browser would not focus the element if its `pointerdown` were canceled, and no keys would come. */
  private takeFocus(): void {
    this.isTakingFocus = true;
    // As with the browser's own focus on a press, the page does not scroll and no focus ring shows.
    this.element.focus({ preventScroll: true, focusVisible: false });
    this.isTakingFocus = false;
  }
}

function isElement(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { style, hasAttribute } = value as Record<string, unknown>;
  return isObject(style) && typeof hasAttribute === 'function';
}

/**
 * Calls `send` with each pointer, wheel, key and focus input of a DOM element, and cancels the browser's event if
 * that returns false. A press focuses the element and captures the pointer. The element gets `tabindex="0"` and
 * the inline style `touch-action: none`, unless it has its own.
 * @returns A function that undoes all of this.
 * @example
 * ```ts
 * import { EventTarget } from 'event-target-tree';
 * import { InputRouter, type ObservedElement, observeInput } from 'event-target-tree/input';
 *
 * export function connect(canvas: ObservedElement, stage: EventTarget): () => void {
 *   const input = new InputRouter(stage);
 *   // An engine would pass the target that it finds at raw.offsetX and raw.offsetY.
 *   return observeInput(canvas, (raw) => input.handle(stage, raw));
 * }
 * ```
 */
export function observeInput(element: ObservedElement, send: (raw: RawInput) => unknown): () => void {
  if (!isElement(element)) wrongType('element', 'a DOM element', element);
  requireFunction(send, 'send');
  const observer = new InputObserver(element, send);
  return () => observer.disconnect();
}
