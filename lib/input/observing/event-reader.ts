// Turns an element's events into raw inputs that mean the same in every browser, by what the events themselves say.
import { toRawInput } from '../raw/browser-events';
import { Button, bitOf, isHeld } from '../raw/buttons';
import type { RawInput } from '../raw/types';
import {
  type DomEvent,
  type ObservedElement,
  hasCapture,
  hasPointerLock,
  isFromChild,
  isOutside,
  originOf,
} from './dom';
import type { Offsets } from './offsets';

export class EventReader {
  private latestPointerInput: RawInput | undefined = undefined;
  /** Whether a key was pressed or released later than any pointer. */
  private wasKeyLast = false;

  constructor(
    private readonly element: ObservedElement,
    private readonly offsets: Offsets,
  ) {}

  /** The result is undefined for an event that reports nothing that the user did. */
  read(event: DomEvent): RawInput | undefined {
    const { element } = this;
    const raw = toRawInput(event);
    if (raw.type === 'pointerleave' && this.isEndOfCapture(event, raw)) return undefined;
    // A scroll or a layout may bring the element under a hovering pointer. Any other `pointerover` has an input after it.
    if (raw.type === 'pointerover' && (raw.buttons !== 0 || raw.pointerType === 'touch')) return undefined;
    if (raw.type === 'pointermove' && this.isPress(raw)) raw.type = 'pointerdown';
    // Under a pointer lock, WebKit's moves may show no buttons during a press. No release can be lost there.
    if (raw.type === 'pointermove' && raw.buttons === 0 && hasPointerLock(element)) delete raw.buttons;
    // Only Chromium says that a menu from the keyboard has no button.
    if (raw.type === 'contextmenu' && this.wasKeyLast && !raw.buttons) raw.button = Button.None;
    // WebKitGTK has no name for the Tab key while Shift is held.
    if (raw.key === 'Unidentified' && raw.code === 'Tab') raw.key = 'Tab';

    if (raw.type === 'keydown' || raw.type === 'keyup') this.wasKeyLast = true;
    if (raw.type === 'pointerdown' || raw.type === 'pointerup') this.wasKeyLast = false;
    if (raw.type.indexOf('pointer') === 0) this.latestPointerInput = raw;

    // A captured pointer's events come to their target wherever the pointer is.
    if (hasCapture(originOf(event), raw) && isOutside(element, raw)) raw.isOutside = true;
    if (raw.clientX !== undefined) this.offsets.correct(raw, { isFromChild: isFromChild(event, element) });
    return raw;
  }

  /** When a release ends a capture, WebKit has the mouse leave for nowhere and enter again, though it has not moved. */
  private isEndOfCapture(event: DomEvent, leave: RawInput): boolean {
    const latest = this.latestPointerInput;
    const isPartOfRelease = latest?.type === 'pointerup' && latest.timeStamp === leave.timeStamp;
    return isPartOfRelease && leave.pointerType === 'mouse' && !event.relatedTarget && !isOutside(this.element, leave);
  }

  /**
   * Whether a mouse's move says that a button went down and that no other is held. After a menu has swallowed a release,
   * WebKit still counts that button, and so reports the next press as it would a chord.
   */
  private isPress({ button = Button.None, buttons, pointerType }: RawInput): boolean {
    const latest = this.latestPointerInput;
    if (pointerType !== 'mouse' || latest?.pointerType !== 'mouse') return false;
    if (button === Button.None || buttons !== bitOf(button)) return false;
    // A move that a script made has the primary button by default, also in the middle of a drag.
    return latest.type === 'pointerdown' ? latest.button !== button : !isHeld(button, latest.buttons ?? 0);
  }
}
