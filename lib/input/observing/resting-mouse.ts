// When something scrolls under a mouse at rest, Chromium and Firefox tell an element nothing while the mouse stays over it.
import { Button } from '../raw/buttons';
import type { RawInput } from '../raw/types';
import { type DomEvent, type Listenable, type ObservedElement, hasLayout, hasPointerLock, isOutside } from './dom';
import { type Offsets, probe } from './offsets';

export class RestingMouse {
  private latest: RawInput | undefined = undefined;
  /** The element and all above it. They are watched only while the mouse is there, since they would keep it alive. */
  private scrollers: Listenable[] = [];

  constructor(
    private readonly element: ObservedElement,
    private readonly offsets: Offsets,
    private readonly send: (raw: RawInput) => unknown,
  ) {}

  /** Takes each input of the element. */
  follow(event: DomEvent, raw: RawInput): void {
    if (raw.pointerType !== 'mouse' || raw.type === 'contextmenu') return;
    if (raw.type === 'pointerleave' || raw.type === 'pointercancel') {
      this.forget();
      return;
    }
    // An element that was moved has other ancestors, and the mouse comes over it anew.
    if (raw.type === 'pointerover') this.forget();
    if (!this.latest && hasLayout(this.element)) {
      const path = event.composedPath!();
      // The last is the window, which would repeat the document's event.
      this.scrollers = path.slice(path.indexOf(this.element), -1);
      for (const scroller of this.scrollers) scroller.addEventListener('scroll', this.report, { passive: true });
    }
    // The program may change the dictionary that it is sent.
    this.latest = { ...raw, button: Button.None, movementX: 0, movementY: 0, coalescedEvents: [], predictedEvents: [] };
  }

  forget(): void {
    for (const scroller of this.scrollers.splice(0)) scroller.removeEventListener('scroll', this.report);
    this.latest = undefined;
  }

  private readonly report = (): void => {
    const { element, send } = this;
    if (hasPointerLock(element)) return;
    const raw: RawInput = { ...probe(element, this.latest!), type: 'pointerover' };
    this.offsets.correct(raw, { isFromChild: false });
    if (isOutside(element, raw)) raw.isOutside = true;
    // A browser sends no leave to an element that was removed.
    if (!hasLayout(element)) this.forget();
    send(raw);
  };
}
