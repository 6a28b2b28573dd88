// Where a pointer is in an element's own pixels, from the inside of its border, whatever its transforms and its zoom.
import { readPointerInput } from '../raw/to-attributes';
import type { PointerInput } from '../raw/types';
import { type DomElement, type ObservedElement, type ObservedEvent, hasLayout, styleOf, windowOf } from './dom';

const probeType = 'event-target-tree-probe';

/** The input that the browser would report at `element` itself. Only the browser knows all the transforms above that. */
export function probe(element: ObservedElement, init: PointerInput): PointerInput {
  const view = windowOf(element)!;
  let input: PointerInput = {};
  // In a shadow tree, an event has its offsets only during its dispatch.
  function read(event: ObservedEvent): void {
    input = readPointerInput(event);
  }
  element.addEventListener(probeType, read, { passive: true });
  (element as DomElement).dispatchEvent(new view.PointerEvent(probeType, { ...init, view }));
  element.removeEventListener(probeType, read);
  return input;
}

/** WebKit has no `currentCSSZoom`. */
function zoomOf(element: DomElement | null | undefined): number {
  if (!element) return 1;
  if (element.currentCSSZoom !== undefined) return element.currentCSSZoom;
  const parent = element.assignedSlot ?? element.parentElement ?? element.parentNode?.host;
  return (Number(styleOf(element).zoom) || 1) * zoomOf(parent);
}

/** WebKit measures offsets from the outside of the border. No property tells that, so an element is made to try it. */
function countsBorderIn({ ownerDocument }: DomElement): boolean {
  const sample = ownerDocument!.createElement('div');
  sample.style.cssText = 'all: initial; position: fixed; left: 0; top: 0; border: 100px solid';
  ownerDocument!.documentElement.appendChild(sample);
  const { offsetX = 0 } = probe(sample, { clientX: sample.getBoundingClientRect().left });
  sample.remove();
  return offsetX > -10;
}

export class Offsets {
  private readonly element: DomElement;
  /** It is undefined until the element has a border. */
  private countsBorder: boolean | undefined = undefined;

  constructor(element: ObservedElement) {
    this.element = element as DomElement;
  }

  /** Corrects the offsets of an input and of its points. Those of an event at a child are relative to that child. */
  correct(input: PointerInput, { isFromChild }: { isFromChild: boolean }): void {
    const points = [input, ...(input.coalescedEvents ?? []), ...(input.predictedEvents ?? [])];
    if (isFromChild) for (const point of points) this.moveToElement(point);
    if (!hasLayout(this.element)) return;

    const { clientLeft, clientTop } = this.element;
    if (clientLeft || clientTop) this.countsBorder ??= countsBorderIn(this.element);
    const zoom = zoomOf(this.element);
    for (const point of points) {
      const { offsetX = 0, offsetY = 0 } = point;
      point.offsetX = offsetX / zoom - (this.countsBorder ? clientLeft : 0);
      point.offsetY = offsetY / zoom - (this.countsBorder ? clientTop : 0);
    }
  }

  private moveToElement(point: PointerInput): void {
    const { element } = this;
    const { clientX = 0, clientY = 0 } = point;
    if (hasLayout(element)) {
      const { offsetX, offsetY } = probe(element, { clientX, clientY });
      point.offsetX = offsetX;
      point.offsetY = offsetY;
    } else {
      // A test may have given the element a box.
      const { left, top } = element.getBoundingClientRect();
      point.offsetX = clientX - left;
      point.offsetY = clientY - top;
    }
  }
}
