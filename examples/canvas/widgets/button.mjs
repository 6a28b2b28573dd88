import { Event, defaultAction } from '../library.mjs';
import { Widget, colors } from './widget.mjs';

/** A click, a press of Enter or a release of Space activates it. It is disabled while it is not focusable. */
export class Button extends Widget {
  isFocusable = true;
  cancels = [' '];
  isPointerDown = false;
  isSpaceDown = false;

  constructor(name, rectangle, stage) {
    super(name, rectangle);
    this.addEventListener('pointerdown', ({ button }) => (this.isPointerDown = button === 0));
    // The press may end anywhere. If its release is lost, the pointer's next event shows that.
    for (const type of ['pointerup', 'pointercancel', 'pointerover', 'pointermove']) {
      stage.addEventListener(type, ({ buttons }) => (this.isPointerDown &&= buttons === 1));
    }

    this.addEventListener('keydown', (event) => {
      if (event.key !== ' ') return;
      this.isSpaceDown = true;
      // Otherwise the browser scrolls the page.
      event.preventDefault();
    });
    this.addEventListener('keyup', ({ key }) => {
      if (key === ' ') this.isSpaceDown = false;
    });
    this.addEventListener('blur', () => (this.isSpaceDown = false));
  }

  get cursor() {
    return this.isFocusable ? 'pointer' : 'default';
  }

  /** This is asked before the event's listeners run, and a listener anywhere above can cancel the action. */
  [defaultAction](event) {
    if (!this.isFocusable || !this.isActivatedBy(event)) return undefined;
    return () => this.dispatchEvent(new Event('activate'));
  }

  isActivatedBy({ type, key, repeat }) {
    if (type === 'keydown') return key === 'Enter' && !repeat;
    if (type === 'keyup') return key === ' ' && this.isSpaceDown;
    return type === 'click';
  }

  get color() {
    if (!this.isFocusable) return colors.grey;
    if ((this.isPointerDown && this.isHovered) || this.isSpaceDown) return colors.darkestBlue;
    return this.isHovered ? colors.darkBlue : colors.blue;
  }

  paint(context) {
    this.fill(context, this.color);
    this.label(context, this.name, colors.paper);
  }
}
