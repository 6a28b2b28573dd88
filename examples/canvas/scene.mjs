// The scene. It uses nothing of the DOM but a canvas to draw on, so it runs on the page and in a worker alike.
import { InputRouter } from './library.mjs';
import { Button, Draggable, List, Popup, TextField, Widget } from './widgets.mjs';

const width = 440;
const height = 280;

/**
 * Returns the function that takes each input from `observeInput`, and the text of the page's hidden field.
 * `report` gets what the page needs to know, such as the cursor to show, after each change.
 */
export function startScene(canvas, pixelRatio, report) {
  const stage = new Widget('stage', { x: 0, y: 0, width, height });
  const input = new InputRouter(stage, { isFocusable: (widget) => widget.isFocusable });

  const add = stage.append(new Button('Add', { x: 20, y: 20, width: 105, height: 36 }));
  const remove = stage.append(new Button('Remove', { x: 135, y: 20, width: 105, height: 36 }));
  const field = stage.append(new TextField('field', { x: 20, y: 68, width: 140, height: 36 }));
  const help = stage.append(new Button('Help', { x: 170, y: 68, width: 70, height: 36 }));
  const list = stage.append(new List('list', { x: 260, y: 20, width: 160, height: 240 }));
  const box = stage.append(new Draggable('box', { x: 40, y: 120, width: 90, height: 90 }, input));
  const popup = new Popup('popup', { x: 140, y: 110, width: 210, height: 50 }, stage);
  for (let count = 0; count < 20; count++) list.addRow();

  remove.isFocusable = false;
  list.addEventListener('select', () => (remove.isFocusable = list.selected !== null));
  add.addEventListener('activate', () => list.select(list.addRow()));
  remove.addEventListener('activate', () => list.removeSelected());
  help.addEventListener('activate', () => popup.open());

  /** The next widget in the tab order for a step of 1, and the previous one for -1. */
  function neighbor(step) {
    const order = stage.children.filter((widget) => widget.isFocusable);
    return order[order.indexOf(input.focused) + step];
  }
  stage.addEventListener('keydown', (event) => {
    const next = event.key === 'Tab' && neighbor(event.shiftKey ? -1 : 1);
    // At either end the key is not canceled, so the browser takes the focus out of the canvas.
    if (!next) return;
    input.focus(next);
    event.preventDefault();
  });

  canvas.width = width * pixelRatio;
  canvas.height = height * pixelRatio;
  const context = canvas.getContext('2d');
  context.scale(pixelRatio, pixelRatio);

  function draw() {
    stage.draw(context);
    const nameOf = (widget) => widget?.name ?? 'none';
    report({
      cursor: input.hovered()?.cursor ?? 'default',
      isEditing: input.focused === field,
      hasPrevious: neighbor(-1) !== undefined,
      hasNext: neighbor(1) !== undefined,
      status: [
        `hovered: ${nameOf(input.hovered())}, focused: ${nameOf(input.focused)}`,
        `selected: ${nameOf(list.selected)}, rows: ${list.children.length}, box: ${box.x} ${box.y}`,
        `popup: ${popup.parent ? 'open' : 'closed'}, text: ${field.text}`,
      ].join('\n'),
    });
  }
  draw();

  const hitTest = (raw) => (raw.offsetX === undefined ? null : stage.hitTest(raw.offsetX, raw.offsetY));
  let latestMouseInput = null;

  return function handle(raw) {
    const hit = hitTest(raw);
    let result = true;
    if (raw.type === 'text') field.show(raw.text, raw.caret);
    else result = input.handle(hit?.widget ?? stage, raw, hit);

    // The input may have scrolled or removed what was under the mouse.
    if (raw.pointerType === 'mouse') latestMouseInput = raw.type === 'pointerleave' ? null : raw;
    if (latestMouseInput) input.updateHover(hitTest(latestMouseInput)?.widget ?? stage);
    draw();
    return result;
  };
}
