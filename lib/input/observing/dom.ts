// What observeInput asks the DOM about an element and its events.
import type { RawInput } from '../raw/types';

/** What `observeInput` needs of a browser's event. */
export interface ObservedEvent {
  readonly type: string;
  readonly timeStamp: number;
  preventDefault(): void;
}

/** What `observeInput` needs of a DOM element. Every HTML and SVG element has it. */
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

/** A document or a shadow root. */
interface DomRoot {
  readonly activeElement?: unknown;
  readonly pointerLockElement?: unknown;
  elementFromPoint?(x: number, y: number): unknown;
}

/** The rest of a real element. A stand-in for one, as in a test, has no root and no children, and is not asked for it. */
interface DomElement extends ObservedElement {
  readonly clientLeft: number;
  readonly clientTop: number;
  /** An SVG element has neither of these. */
  readonly offsetWidth?: number;
  readonly offsetHeight?: number;
  getRootNode?(): DomRoot;
  contains(other: unknown): boolean;
  getBoundingClientRect(): { left: number; top: number; width: number; height: number };
}

/** @internal */
export interface DomEvent extends ObservedEvent {
  readonly target?: Partial<ObservedElement> | null;
  readonly relatedTarget?: unknown;
  composedPath?(): { matches?(selector: string): boolean }[];
}

/** The elements that a press gives the focus to. */
const controls = 'a[href],button,input,label,select,summary,textarea,[controls],[contenteditable],[tabindex]';

function rootOf(element: ObservedElement): DomRoot {
  return (element as DomElement).getRootNode?.() ?? {};
}

/** @internal */
export function isFromChild(event: DomEvent, element: ObservedElement): boolean {
  return Boolean(event.target) && event.target !== element;
}

/**
 * Whether an event comes from a child that takes the focus itself, such as a button or a text field.
 * @internal
 */
export function isFromControl(event: DomEvent, element: ObservedElement): boolean {
  if (!isFromChild(event, element)) return false;
  const path = event.composedPath?.() ?? [];
  return path.slice(0, path.indexOf(element as object)).some((node) => node.matches?.(controls));
}

/**
 * It stays true while the window is in the background.
 * @internal
 */
export function isActive(element: ObservedElement | undefined): boolean {
  return element !== undefined && rootOf(element).activeElement === element;
}

/** @internal */
export function hasPointerLock(element: ObservedElement): boolean {
  const locked = rootOf(element).pointerLockElement;
  return Boolean(locked) && (element as DomElement).contains(locked);
}

/**
 * Whether the pointer is beyond the element's edge, or over something that covers the element.
 * @internal
 */
export function isOutside(element: ObservedElement, { clientX = 0, clientY = 0 }: RawInput): boolean {
  const topmost = rootOf(element).elementFromPoint?.(clientX, clientY);
  return topmost !== undefined && !(element as DomElement).contains(topmost);
}

/** By how much CSS transforms stretch a length. The layout's length is rounded, so less than a pixel means nothing. */
function scaleOf(shown: number, laidOut: number | undefined): number {
  return shown && laidOut && Math.abs(shown - laidOut) >= 1 ? shown / laidOut : 1;
}

/**
 * The offsets that an input would have at the element itself. They allow for its border and scale, but not a rotation.
 * @internal
 */
export function offsetsIn(
  element: ObservedElement,
  { clientX = 0, clientY = 0 }: RawInput,
): { offsetX: number; offsetY: number } {
  const { clientLeft, clientTop, offsetWidth, offsetHeight } = element as DomElement;
  const { left, top, width, height } = (element as DomElement).getBoundingClientRect();
  return {
    offsetX: (clientX - left) / scaleOf(width, offsetWidth) - clientLeft,
    offsetY: (clientY - top) / scaleOf(height, offsetHeight) - clientTop,
  };
}
