// What all widgets share. They know their rectangles and their looks. Hover, capture and focus come to them as events.
import { EventTarget, getTheParent } from '../library.mjs';

export const colors = {
  stage: '#f1f4f9',
  paper: '#ffffff',
  text: '#1d2433',
  blue: '#2457d6',
  darkBlue: '#173c9c',
  darkestBlue: '#0b1f57',
  lightBlue: '#b3d1ff',
  paleBlue: '#dcebff',
  grey: '#b4bccb',
  amber: '#ffd47a',
  darkAmber: '#f7b733',
};

export const font = '15px sans-serif';

export const clamp = (value, min, max) => Math.max(min, Math.min(max, value));

export class Widget extends EventTarget {
  children = [];
  parent = null;
  isFocusable = false;
  isHovered = false;
  isFocused = false;
  /** The keys and the types of event that its listeners cancel. A page needs this list if the scene is in a worker. */
  cancels = [];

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
    context.save();
    context.translate(this.x, this.y);
    this.traceOutline(context);
    context.clip();
    this.paint(context);
    for (const child of this.children) child.draw(context);
    if (this.isFocused) {
      context.lineWidth = 5;
      context.strokeStyle = colors.text;
      this.traceOutline(context);
      context.stroke();
    }
    context.restore();
  }

  paint(context) {
    this.fill(context, colors.stage);
  }

  traceOutline(context) {
    context.beginPath();
    context.roundRect(0, 0, this.width, this.height, 6);
  }

  fill(context, color) {
    context.fillStyle = color;
    context.fillRect(0, 0, this.width, this.height);
  }

  label(context, text, color, y = this.height / 2) {
    Object.assign(context, { fillStyle: color, font, textAlign: 'center', textBaseline: 'middle' });
    context.fillText(text, this.width / 2, y);
  }
}
