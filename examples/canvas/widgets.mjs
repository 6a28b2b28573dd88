// The widgets. They know their rectangles and their looks. Hover, capture and focus come to them as events.
import { Event, EventTarget, defaultAction, getTheParent } from './library.mjs';

const colors = {
  stage: '#f1f4f9',
  paper: '#ffffff',
  text: '#1d2433',
  blue: '#2457d6',
  darkBlue: '#173c9c',
  paleBlue: '#dcebff',
  grey: '#b4bccb',
  amber: '#ffd47a',
  darkAmber: '#f7b733',
};

const font = '15px sans-serif';

const clamp = (value, min, max) => Math.max(min, Math.min(max, value));

export class Widget extends EventTarget {
  children = [];
  parent = null;
  cursor = 'default';
  isFocusable = false;
  isHovered = false;
  isFocused = false;

  /** `x` and `y` are relative to the parent. */
  constructor(name, { x, y, width, height }) {
    super();
    Object.assign(this, { name, x, y, width, height });
    this.addEventListener('pointerenter', () => (this.isHovered = true));
    this.addEventListener('pointerleave', () => (this.isHovered = false));
    this.addEventListener('focus', () => (this.isFocused = true));
    this.addEventListener('blur', () => (this.isFocused = false));
  }

  [getTheParent]() {
    return this.parent;
  }

  append(child) {
    child.parent = this;
    this.children.push(child);
    return child;
  }

  remove() {
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    this.parent = null;
  }

  /** The engine's part: the topmost widget at a point of the parent, and where in that widget the point is. */
  hitTest(parentX, parentY) {
    const [x, y] = [parentX - this.x, parentY - this.y];
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return null;
    return this.children.map((child) => child.hitTest(x, y)).findLast(Boolean) ?? { widget: this, x, y };
  }

  draw(context) {
    const outline = new Path2D();
    outline.roundRect(0, 0, this.width, this.height, 6);
    context.save();
    context.translate(this.x, this.y);
    context.clip(outline);
    this.paint(context);
    for (const child of this.children) child.draw(context);
    if (this.isFocused) {
      context.lineWidth = 5;
      context.strokeStyle = colors.text;
      context.stroke(outline);
    }
    context.restore();
  }

  paint(context) {
    this.fill(context, colors.stage);
  }

  fill(context, color) {
    context.fillStyle = color;
    context.fillRect(0, 0, this.width, this.height);
  }

  label(context, text, color) {
    Object.assign(context, { fillStyle: color, font, textAlign: 'center', textBaseline: 'middle' });
    context.fillText(text, this.width / 2, this.height / 2);
  }
}

/** It is disabled while it is not focusable. */
export class Button extends Widget {
  cursor = 'pointer';
  isFocusable = true;

  /** A listener anywhere above can cancel this. */
  [defaultAction](event) {
    const isKey = event.type === 'keydown' && (event.key === 'Enter' || event.key === ' ');
    if (!this.isFocusable || !(isKey || event.type === 'click')) return undefined;
    return () => this.dispatchEvent(new Event('activate'));
  }

  paint(context) {
    const enabledColor = this.isHovered ? colors.darkBlue : colors.blue;
    this.fill(context, this.isFocusable ? enabledColor : colors.grey);
    this.label(context, this.name, colors.paper);
  }
}

/** It only shows a text. A hidden element of the page edits that, and so takes dead keys, an IME and pastes. */
export class TextField extends Widget {
  cursor = 'text';
  isFocusable = true;
  text = '';
  caret = 0;

  show(text, caret) {
    Object.assign(this, { text, caret });
  }

  paint(context) {
    this.fill(context, colors.paper);
    Object.assign(context, { fillStyle: colors.text, font, textAlign: 'left', textBaseline: 'middle' });
    const caretX = context.measureText(this.text.slice(0, this.caret)).width;
    const left = Math.min(8, this.width - 8 - caretX);
    context.fillText(this.text, left, this.height / 2);
    if (this.isFocused) context.fillRect(left + caretX, 9, 1, this.height - 18);
  }
}

/** It closes on Escape, and on a press anywhere else. */
export class Popup extends Widget {
  constructor(name, rectangle, stage) {
    super(name, rectangle);
    this.stage = stage;
    const closeUnlessInside = (event) => event.composedPath().includes(this) || this.remove();
    stage.addEventListener('pointerdown', closeUnlessInside, { capture: true });
    // The tree hears no press outside the canvas, but such a press takes the focus from the scene.
    stage.addEventListener('sceneblur', () => this.remove());
    stage.addEventListener('keydown', ({ key }) => key === 'Escape' && this.remove());
  }

  open() {
    if (!this.parent) this.stage.append(this);
  }

  paint(context) {
    this.fill(context, colors.text);
    this.label(context, 'Arrow keys move the box', colors.paper);
  }
}

const arrowSteps = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] };

export class Draggable extends Widget {
  cursor = 'move';
  isFocusable = true;

  constructor(name, rectangle, input) {
    super(name, rectangle);
    let grip = null;
    this.addEventListener('pointerdown', (event) => {
      // The hit test's result travels with the event. It says where in the box the pointer is.
      grip = input.dataOf(event);
      input.setPointerCapture(this, event.pointerId);
      // A finger that drags is no tap, and so would not move the focus.
      event.preventDefault();
      input.focus(this);
    });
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

const rowHeight = 30;

class Row extends Widget {
  cursor = 'pointer';

  paint(context) {
    const isSelected = this.parent.selected === this;
    if (isSelected || this.isHovered) this.fill(context, isSelected ? colors.blue : colors.paleBlue);
    this.label(context, this.name, isSelected ? colors.paper : colors.text);
  }
}

/** Its rows need no listeners, since their events bubble here. */
export class List extends Widget {
  isFocusable = true;
  selected = null;
  scrollTop = 0;
  rowsMade = 0;

  constructor(name, rectangle) {
    super(name, rectangle);
    this.addEventListener('click', ({ target }) => {
      if (target instanceof Row) this.select(target);
    });
    this.addEventListener('wheel', (event) => {
      this.scrollTo(this.scrollTop + event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : rowHeight));
      event.preventDefault();
    });

    // A finger is captured by the row that it lands on, so all its moves bubble here.
    let fingerStart = 0;
    this.addEventListener('pointerdown', ({ isPrimary, offsetY }) => {
      if (isPrimary) fingerStart = this.scrollTop + offsetY;
    });
    this.addEventListener('pointermove', ({ pointerType, isPrimary, offsetY }) => {
      if (pointerType === 'touch' && isPrimary) this.scrollTo(fingerStart - offsetY);
    });

    this.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
      const next = this.children[this.children.indexOf(this.selected) + (event.key === 'ArrowUp' ? -1 : 1)];
      if (next) this.select(next);
      event.preventDefault();
    });
  }

  addRow() {
    this.rowsMade++;
    const row = this.append(new Row(`Row ${this.rowsMade}`, { x: 0, y: 0, width: this.width, height: rowHeight }));
    this.scrollTo(this.scrollTop);
    return row;
  }

  removeSelected() {
    this.selected.remove();
    this.scrollTo(this.scrollTop);
    this.select(null);
  }

  /** Selects a row and scrolls it into view, or selects none. */
  select(row) {
    this.selected = row;
    if (row) this.scrollTo(this.scrollTop + row.y - clamp(row.y, 0, this.height - rowHeight));
    this.dispatchEvent(new Event('select'));
  }

  scrollTo(top) {
    this.scrollTop = clamp(top, 0, Math.max(0, this.children.length * rowHeight - this.height));
    this.children.forEach((row, index) => (row.y = index * rowHeight - this.scrollTop));
  }

  paint(context) {
    this.fill(context, colors.paper);
  }
}
