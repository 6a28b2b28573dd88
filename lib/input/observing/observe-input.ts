// Connects a DOM element to a router, which may be in a worker, and manages the element's focus and pointer capture.
import { isObject } from '../../host/objects';
import { requireFunction, requireObject } from '../../webidl/conversions';
import { wrongType } from '../../webidl/errors';
import { isKeyboardInput, rawInputTypes } from '../raw/browser-events';
import type { RawInput } from '../raw/types';
import {
  type DomElement,
  type DomEvent,
  type Listenable,
  type ObservedElement,
  hasCapture,
  isActive,
  isFromChild,
  isFromControl,
} from './dom';
import { EventReader } from './event-reader';
import { Offsets } from './offsets';
import { RestingMouse } from './resting-mouse';
import { claimTouches } from './touch-action';

/** The options of `observeInput`. */
export interface ObserveInputOptions {
  /**
   * A second element of the same scene, usually a hidden textarea that takes dead keys, an IME's text and pastes. Its
   * keys are sent too. The scene gets no `blur` when the focus moves between the two elements, and a press on the
   * observed element leaves the focus in this one.
   */
  textInput?: ObservedElement | undefined;
}

class InputObserver {
  private readonly reader: EventReader;
  private readonly restingMouse: RestingMouse;
  /** What `disconnect` has to do. */
  private readonly undoSteps: (() => void)[] = [];
  private capturedIds: number[] = [];
  /** The pointer that is pressed on a child. A capture would take the child's click, so it waits until that one leaves. */
  private idOnChild: number | undefined = undefined;
  private isTakingFocus = false;
  /**
   * The change of focus that a press caused. It is sent after the press, or else the target that had the focus earlier
   * would get it back for a moment, only to lose it to the pressed one.
   */
  private delayedFocusChange: RawInput | undefined = undefined;

  constructor(
    private readonly element: ObservedElement,
    private readonly send: (raw: RawInput) => unknown,
    private readonly textInput: ObservedElement | undefined,
  ) {
    const offsets = new Offsets(element);
    this.reader = new EventReader(element, offsets);
    this.restingMouse = new RestingMouse(element, offsets, send);
    if (!element.hasAttribute('tabindex')) {
      element.setAttribute('tabindex', '0');
      this.undoSteps.push(() => element.removeAttribute('tabindex'));
    }
    this.undoSteps.push(claimTouches(element));
    this.listen(element, rawInputTypes, (event) => this.receive(event));
    const { shadowRoot } = element as DomElement;
    if (shadowRoot) this.listen(shadowRoot, ['focusin', 'focusout'], (event) => this.receiveInnerFocus(event));
    if (!textInput) return;
    this.listen(textInput, ['keydown', 'keyup', 'contextmenu', 'focus', 'blur'], (event) => this.receiveText(event));
    // The browser would move the focus from the text input to the pressed element.
    this.listen(element, ['mousedown'], (event) => {
      if (isActive(textInput) && !isFromControl(event, element)) event.preventDefault();
    });
  }

  disconnect(): void {
    for (const undo of this.undoSteps.splice(0)) undo();
    for (const pointerId of this.stillCapturedIds()) this.element.releasePointerCapture(pointerId);
    this.restingMouse.forget();
    this.capturedIds = [];
    this.delayedFocusChange = undefined;
  }

  private listen(target: Listenable, types: string[], listener: (event: DomEvent) => void): void {
    for (const type of types) {
      target.addEventListener(type, listener, { passive: false });
      this.undoSteps.push(() => target.removeEventListener(type, listener));
    }
  }

  private receive(event: DomEvent): void {
    const raw = this.reader.read(event);
    // The keys of a child are its own.
    if (!raw || (isKeyboardInput(raw) && isFromChild(event, this.element))) return;
    this.followPressOnChild(event, raw);
    // Another element has taken the capture. Firefox also sends a leave at the window's edge, which keeps it.
    if (raw.type === 'pointerleave' && raw.buttons && !hasCapture(this.element, raw)) raw.endsCapture = true;
    this.restingMouse.follow(event, raw);
    if (raw.type === 'pointerdown') this.beginPress(event, raw);
    if (this.deliver(event, raw) === false && !isFromControl(event, this.element)) event.preventDefault();
  }

  private receiveText(event: DomEvent): void {
    const raw = this.reader.read(event);
    if (raw && isKeyboardInput(raw) && this.deliver(event, raw) === false) event.preventDefault();
  }

  /** A host gets no event when the focus moves between it and its own shadow tree. */
  private receiveInnerFocus({ type, timeStamp, target, relatedTarget }: DomEvent): void {
    if (relatedTarget !== this.element || target === this.textInput) return;
    this.deliver({}, { type: type === 'focusin' ? 'blur' : 'focus', timeStamp });
  }

  /** Returns what `send` does. */
  private deliver({ relatedTarget }: Partial<DomEvent>, raw: RawInput): unknown {
    if (raw.type === 'focus' || raw.type === 'blur') {
      if (this.textInput && (relatedTarget === this.textInput || relatedTarget === this.element)) return undefined;
      this.delayedFocusChange = this.isTakingFocus ? raw : undefined;
      if (this.isTakingFocus) return undefined;
    }
    const { send } = this;
    const result = send(raw);
    const { delayedFocusChange } = this;
    this.delayedFocusChange = undefined;
    if (delayedFocusChange) send(delayedFocusChange);
    return result;
  }

  private beginPress(event: DomEvent, { pointerId, timeStamp }: RawInput): void {
    const { element, textInput } = this;
    this.idOnChild = undefined;
    if (isFromControl(event, element)) {
      // The press may focus a target, but the keys will go to the control, and the element has no focus to lose.
      if (!isActive(element) && !isActive(textInput)) this.delayedFocusChange = { type: 'blur', timeStamp };
      return;
    }
    if (isFromChild(event, element)) this.idOnChild = pointerId;
    else if (pointerId !== undefined) this.capture(pointerId);
    if (!isActive(textInput)) this.takeFocus();
  }

  /** Once a press on a child leaves the element, it is captured like any other, and its leave is its first move outside. */
  private followPressOnChild({ relatedTarget }: DomEvent, raw: RawInput): void {
    const { pointerId } = raw;
    if (pointerId === undefined || pointerId !== this.idOnChild) return;
    if (raw.type === 'pointermove' || raw.type === 'contextmenu') return;
    this.idOnChild = undefined;
    // A pointer also leaves for an element that has taken its capture, and that one keeps it.
    if (raw.type !== 'pointerleave' || !raw.buttons || hasCapture(relatedTarget, raw)) return;
    this.capture(pointerId);
    raw.type = 'pointermove';
    raw.isOutside = true;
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
 * `touch-action: none`, unless the page has given it others. Offsets are in the element's own pixels, and its children
 * keep their own clicks, focus and keys. A scroll under a mouse at rest is sent as a `pointerover`.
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
export function observeInput(
  element: ObservedElement,
  send: (raw: RawInput) => unknown,
  options: ObserveInputOptions = {},
): () => void {
  if (!isElement(element)) wrongType('element', 'a DOM element', element);
  requireFunction(send, 'send');
  requireObject(options, 'options');
  const { textInput } = options;
  if (textInput !== undefined && !isElement(textInput)) wrongType('options.textInput', 'a DOM element', textInput);
  if (textInput === element) wrongType('options.textInput', 'a second element', textInput, 'the observed one');
  const observer = new InputObserver(element, send, textInput);
  return () => observer.disconnect();
}
