import { Widget, clamp, colors } from './widget.mjs';

const arrowSteps = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] };

/** A drag or an arrow key moves it, and a right click puts it back. */
export class Draggable extends Widget {
  cursor = 'move';
  isFocusable = true;
  cancels = [...Object.keys(arrowSteps), 'contextmenu'];
  isDragged = false;

  constructor(name, rectangle, input) {
    super(name, rectangle);
    let grip = null;
    this.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      // The hit test's result travels with the event. It says where in the box the pointer is.
      grip = input.dataOf(event);
      input.setPointerCapture(this, event.pointerId);
      // A finger that drags is no tap, and so would not move the focus.
      event.preventDefault();
      input.focus(this);
    });
    this.addEventListener('gotpointercapture', () => (this.isDragged = true));
    this.addEventListener('lostpointercapture', () => (this.isDragged = false));
    this.addEventListener('pointermove', ({ pointerId, offsetX, offsetY }) => {
      if (input.hasPointerCapture(this, pointerId)) this.moveTo(offsetX - grip.x, offsetY - grip.y);
    });
    this.addEventListener('keydown', (event) => {
      if (!(event.key in arrowSteps)) return;
      const [right, down] = arrowSteps[event.key];
      this.moveTo(this.x + right, this.y + down);
      event.preventDefault();
    });
    this.addEventListener('contextmenu', (event) => {
      this.moveTo(rectangle.x, rectangle.y);
      event.preventDefault();
    });
  }

  moveTo(x, y) {
    this.x = clamp(Math.round(x), 0, this.parent.width - this.width);
    this.y = clamp(Math.round(y), 0, this.parent.height - this.height);
  }

  paint(context) {
    this.fill(context, this.isHovered ? colors.darkAmber : colors.amber);
    this.label(context, 'Drag me', colors.text);
  }
}
