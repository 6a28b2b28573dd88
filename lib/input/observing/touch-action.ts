// Unless an element has a `touch-action`, the browser takes a finger that moves for scrolling, and cancels its pointer.
import { type DomElement, type ObservedElement, styleOf, windowOf } from './dom';

/** Sets `touch-action: none` if the page has set no value. Returns a function that undoes this. */
export function claimTouches(element: ObservedElement): () => void {
  let isClaimed = false;
  function claim(): void {
    isClaimed = !element.style.touchAction && (styleOf(element).touchAction || 'auto') === 'auto';
    if (isClaimed) element.style.touchAction = 'none';
  }
  function undo(): void {
    arrival?.disconnect();
    if (isClaimed) element.style.touchAction = '';
  }

  // Style sheets apply only in the document. An element that comes into it gets a size, and is then looked at again.
  const isDetached = (): boolean => (element as DomElement).isConnected === false;
  const ResizeObserver = isDetached() ? windowOf(element)?.ResizeObserver : undefined;
  const arrival =
    ResizeObserver &&
    new ResizeObserver(() => {
      if (isDetached()) return;
      undo();
      claim();
    });
  arrival?.observe(element);
  claim();
  return undo;
}
