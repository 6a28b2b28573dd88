import { Widget, clamp, colors, font } from './widget.mjs';

const padding = 8;

/**
 * It only shows a line of left-to-right text. A hidden element of the page edits that, and so takes dead keys, an IME
 * and pastes. The selection runs from `anchor` to `caret`, which are indexes in the text.
 */
export class TextField extends Widget {
  cursor = 'text';
  isFocusable = true;
  text = '';
  anchor = 0;
  caret = 0;
  scrollLeft = 0;
  /** The start and the end that a press or Tab wants selected, until the scene has passed them on to the hidden element. */
  requestedSelection = null;

  constructor(name, rectangle, input, context) {
    super(name, rectangle);
    this.context = context;
    this.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      const index = this.indexAt(input.dataOf(event).x - padding + this.scrollLeft);
      this.requestedSelection = [index, index];
    });
  }

  selectAll() {
    this.requestedSelection = [0, this.text.length];
  }

  show({ text, anchor, caret }) {
    Object.assign(this, { text, anchor, caret });
    // It scrolls no further than it must to show the caret, so that a click does not move the text.
    const room = this.width - 2 * padding;
    const caretX = this.widthUpTo(caret);
    const overflow = Math.max(0, this.widthUpTo(text.length) - room);
    this.scrollLeft = Math.min(clamp(this.scrollLeft, caretX - room, caretX), overflow);
  }

  widthUpTo(index) {
    this.context.font = font;
    return this.context.measureText(this.text.slice(0, index)).width;
  }

  /** The gap between two characters that is nearest to `x`. One character, such as an emoji, may span several indexes. */
  indexAt(x) {
    for (const { index, segment } of new Intl.Segmenter().segment(this.text)) {
      const middle = (this.widthUpTo(index) + this.widthUpTo(index + segment.length)) / 2;
      if (x < middle) return index;
    }
    return this.text.length;
  }

  paint(context) {
    this.fill(context, colors.paper);
    const left = padding - this.scrollLeft;
    const anchorX = left + this.widthUpTo(this.anchor);
    const caretX = left + this.widthUpTo(this.caret);
    context.fillStyle = colors.lightBlue;
    if (this.isFocused) context.fillRect(anchorX, 8, caretX - anchorX, this.height - 16);

    Object.assign(context, { fillStyle: colors.text, font, textAlign: 'left', textBaseline: 'middle' });
    context.fillText(this.text, left, this.height / 2);
    if (this.isFocused) context.fillRect(Math.round(caretX), 8, 1, this.height - 16);
  }
}
