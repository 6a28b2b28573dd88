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

/** @internal */
export type Listenable = Pick<ObservedElement, 'addEventListener' | 'removeEventListener'>;

/** A document or a shadow root. */
interface DomRoot extends Listenable {
  readonly activeElement?: unknown;
  readonly pointerLockElement?: unknown;
  elementFromPoint?(x: number, y: number): unknown;
}

interface DomStyle {
  readonly touchAction?: string;
  readonly zoom?: string;
}

interface DomWindow {
  readonly PointerEvent: new (type: string, init: object) => object;
  readonly ResizeObserver?: new (callback: () => void) => { observe(element: object): void; disconnect(): void };
  getComputedStyle(element: object): DomStyle;
}

interface DomDocument extends DomRoot {
  readonly defaultView: DomWindow | null;
  readonly documentElement: DomElement;
  createElement(name: string): DomElement;
}

/**
 * The rest of a real element. A stand-in for one, as in a test, has no document and no children, and is not asked for it.
 * @internal
 */
export interface DomElement extends ObservedElement {
  readonly style: { touchAction: string; cssText: string };
  readonly ownerDocument?: DomDocument;
  readonly isConnected?: boolean;
  readonly shadowRoot?: DomRoot | null;
  readonly assignedSlot: DomElement | null;
  readonly parentElement: DomElement | null;
  readonly parentNode: { readonly host?: DomElement } | null;
  readonly clientLeft: number;
  readonly clientTop: number;
  readonly clientWidth: number;
  readonly currentCSSZoom?: number;
  getRootNode?(): DomRoot;
  contains(other: unknown): boolean;
  getBoundingClientRect(): { left: number; top: number };
  dispatchEvent(event: object): boolean;
  appendChild(child: object): unknown;
  remove(): void;
}

/** An element, a shadow root, a document or a window. */
interface DomTarget extends Listenable {
  matches?(selector: string): boolean;
  hasPointerCapture?(pointerId: number): boolean;
}

/** @internal */
export interface DomEvent extends ObservedEvent {
  readonly target?: DomTarget | null;
  readonly relatedTarget?: DomTarget | null;
  composedPath?(): DomTarget[];
}

/** The elements that a press gives the focus to. */
const controls = 'a[href],button,input,label,select,summary,textarea,[controls],[contenteditable],[tabindex]';

function rootOf(element: ObservedElement): Partial<DomRoot> {
  return (element as DomElement).getRootNode?.() ?? {};
}

/** @internal */
export function windowOf(element: ObservedElement): DomWindow | undefined {
  return (element as DomElement).ownerDocument?.defaultView ?? undefined;
}

/** @internal */
export function styleOf(element: ObservedElement): DomStyle {
  return windowOf(element)?.getComputedStyle(element) ?? {};
}

/**
 * Whether the element is in a page that is laid out. The DOMs for tests, such as jsdom and happy-dom, lay out nothing.
 * @internal
 */
export function hasLayout(element: ObservedElement): boolean {
  const { isConnected, ownerDocument } = element as DomElement;
  return Boolean(isConnected && ownerDocument?.documentElement.clientWidth);
}

/**
 * Where an event began. Its `target` would show only the host of an open shadow tree.
 * @internal
 */
export function originOf(event: DomEvent): DomTarget | undefined {
  return event.composedPath?.()[0] ?? event.target ?? undefined;
}

/**
 * The children of an element's open shadow root count too.
 * @internal
 */
export function isFromChild(event: DomEvent, element: ObservedElement): boolean {
  return (originOf(event) ?? element) !== element;
}

/** @internal */
export function hasCapture(target: DomTarget | null | undefined, { pointerId }: RawInput): boolean {
  return pointerId !== undefined && Boolean(target?.hasPointerCapture?.(pointerId));
}

/**
 * Whether an event comes from a child that takes the focus itself, such as a button or a text field.
 * @internal
 */
export function isFromControl(event: DomEvent, element: ObservedElement): boolean {
  if (!isFromChild(event, element)) return false;
  const path = event.composedPath?.() ?? [];
  return path.slice(0, path.indexOf(element)).some((node) => node.matches?.(controls));
}

/**
 * Whether the element itself has the focus. It stays true while the window is in the background.
 * @internal
 */
export function isActive(element: ObservedElement | undefined): boolean {
  if (element === undefined || (element as DomElement).shadowRoot?.activeElement) return false;
  return rootOf(element).activeElement === element;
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
  if (topmost) return !(element as DomElement).contains(topmost);
  // A browser finds nothing beyond its viewport. A DOM for tests finds nothing anywhere, so it cannot tell.
  return Boolean((element as DomElement).ownerDocument?.elementFromPoint?.(0, 0));
}
