import { Event } from '../library.mjs';
import { Widget, clamp, colors } from './widget.mjs';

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
  cancels = ['ArrowUp', 'ArrowDown', 'wheel'];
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
