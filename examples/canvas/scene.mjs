// The scene. It uses nothing of the DOM but a canvas to draw on, so it runs on the page and in a worker alike.
import { InputRouter } from './library.mjs';
import { Button } from './widgets/button.mjs';
import { Draggable } from './widgets/draggable.mjs';
import { List } from './widgets/list.mjs';
import { Popup } from './widgets/popup.mjs';
import { TextField } from './widgets/text-field.mjs';
import { Widget } from './widgets/widget.mjs';

export const width = 440;
const height = 280;

/**
 * Returns the function that takes each input from `observeInput`, and the page's own `text` and `tabin` messages.
 * `report` gets what the page needs to know, such as the cursor to show, after each change.
 */
export function startScene(canvas, pixelRatio, report) {
  canvas.width = width * pixelRatio;
  canvas.height = height * pixelRatio;
  const context = canvas.getContext('2d');
  context.scale(pixelRatio, pixelRatio);

  const stage = new Widget('stage', { x: 0, y: 0, width, height });
  const input = new InputRouter(stage, { isFocusable: (widget) => widget.isFocusable });

  const add = stage.append(new Button('Add', { x: 20, y: 20, width: 105, height: 36 }, stage));
  const remove = stage.append(new Button('Remove', { x: 135, y: 20, width: 105, height: 36 }, stage));
  const field = stage.append(new TextField('field', { x: 20, y: 68, width: 140, height: 36 }, input, context));
  const help = stage.append(new Button('Help', { x: 170, y: 68, width: 70, height: 36 }, stage));
  const list = stage.append(new List('list', { x: 260, y: 20, width: 160, height: 240 }));
  const box = stage.append(new Draggable('box', { x: 40, y: 120, width: 90, height: 90 }, input));
  const popup = new Popup('popup', { x: 140, y: 110, width: 240, height: 60 }, help, input);
  for (let count = 0; count < 20; count++) list.addRow();

  remove.isFocusable = false;
  list.addEventListener('select', () => (remove.isFocusable = list.selected !== null));
  add.addEventListener('activate', () => list.select(list.addRow()));
  remove.addEventListener('activate', () => list.removeSelected());
  help.addEventListener('activate', () => popup.toggle());

  // As in a browser, Tab goes on from where the focus last was, even if that widget has been disabled since.
  let lastFocused = null;
  stage.addEventListener('focusin', ({ target }) => (lastFocused = target));

  /** The next widget in the tab order, or the previous one. With nothing to start from, it is the first or the last. */
  function neighbor(start, isBackward) {
    const order = isBackward ? stage.children.toReversed() : stage.children;
    return order.slice(order.indexOf(start) + 1).find((widget) => widget.isFocusable);
  }
  stage.addEventListener('keydown', (event) => {
    const next = event.key === 'Tab' && neighbor(lastFocused, event.shiftKey);
    // At either end the key is not canceled, so the browser takes the focus out of the canvas.
    if (!next) return;
    input.focus(next);
    if (next === field) field.selectAll();
    event.preventDefault();
  });

  function describe() {
    const nameOf = (widget) => widget?.name ?? 'none';
    return [
      `hovered: ${nameOf(input.hovered())}, focused: ${nameOf(input.focused)}`,
      `selected: ${nameOf(list.selected)}, rows: ${list.children.length}, box: ${box.x} ${box.y}`,
      `popup: ${popup.parent ? 'open' : 'closed'}, anchor: ${field.anchor}, caret: ${field.caret}`,
      `text: ${field.text}`,
    ].join('\n');
  }

  /** What would be canceled in the scene as it is now. forecast.mjs reads this. */
  function forecast() {
    return {
      hasPrevious: neighbor(lastFocused, true) !== undefined,
      hasNext: neighbor(lastFocused, false) !== undefined,
      focused: input.focused?.cancels ?? [],
      captured: box.isDragged ? box.cancels : null,
      areas: stage.children.map(({ x, y, width, height, cancels }) => ({ x, y, width, height, cancels })),
    };
  }

  function draw() {
    stage.draw(context);
    const { requestedSelection } = field;
    field.requestedSelection = null;
    report({
      cursor: input.hovered()?.cursor ?? 'default',
      status: describe(),
      isEditing: input.focused === field,
      requestedSelection,
      forecast: forecast(),
    });
  }
  draw();

  const hitTest = (raw) => (raw.offsetX === undefined ? null : stage.hitTest(raw.offsetX, raw.offsetY));
  let latestMouseInput = null;

  return function handle(raw) {
    const hit = hitTest(raw);
    let result = true;
    if (raw.type === 'text') field.show(raw);
    else if (raw.type === 'tabin') input.focus(neighbor(null, raw.isBackward));
    else result = input.handle(hit?.widget ?? stage, raw, hit);

    // The input may have scrolled or removed what was under the mouse.
    if (raw.pointerType === 'mouse') latestMouseInput = raw.type === 'pointerleave' ? null : raw;
    if (latestMouseInput) input.updateHover(hitTest(latestMouseInput)?.widget ?? stage);
    draw();
    return result;
  };
}
