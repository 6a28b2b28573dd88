// The scene. It uses nothing of the DOM but a canvas to draw on, so it runs on the page and in a worker alike.
import { InputRouter } from './library.mjs';
import { Button, Draggable, List, Widget } from './widgets.mjs';

const width = 440;
const height = 280;

/**
 * Returns the function that takes each input from `observeInput`.
 * `report` gets the cursor to show and a status text, after each change.
 */
export function startScene(canvas, pixelRatio, report) {
  const stage = new Widget('stage', { x: 0, y: 0, width, height });
  const input = new InputRouter(stage, { isFocusable: (widget) => widget.isFocusable });

  const list = stage.append(new List('list', { x: 260, y: 20, width: 160, height: 240 }));
  const add = stage.append(new Button('Add', { x: 20, y: 20, width: 105, height: 36 }));
  const remove = stage.append(new Button('Remove', { x: 135, y: 20, width: 105, height: 36 }));
  const box = stage.append(new Draggable('box', { x: 40, y: 120, width: 90, height: 90 }, input));
  for (let count = 0; count < 20; count++) list.addRow();

  remove.isFocusable = false;
  list.addEventListener('select', () => (remove.isFocusable = list.selected !== null));
  add.addEventListener('activate', () => list.select(list.addRow()));
  remove.addEventListener('activate', () => list.removeSelected());

  canvas.width = width * pixelRatio;
  canvas.height = height * pixelRatio;
  const context = canvas.getContext('2d');
  context.scale(pixelRatio, pixelRatio);

  function draw() {
    stage.draw(context);
    const nameOf = (widget) => widget?.name ?? 'none';
    report({
      cursor: input.hovered()?.cursor ?? 'default',
      status: [
        `hovered: ${nameOf(input.hovered())}, focused: ${nameOf(input.focused)}`,
        `selected: ${nameOf(list.selected)}, rows: ${list.children.length}, box: ${box.x} ${box.y}`,
      ].join('\n'),
    });
  }
  draw();

  const hitTest = (raw) => (raw.offsetX === undefined ? null : stage.hitTest(raw.offsetX, raw.offsetY));
  let latestMouseInput = null;

  return function handle(raw) {
    const hit = hitTest(raw);
    const result = input.handle(hit?.widget ?? null, raw, hit);

    // The input may have scrolled or removed what was under the mouse.
    if (raw.pointerType === 'mouse') latestMouseInput = raw.type === 'pointerleave' ? null : raw;
    if (latestMouseInput) input.updateHover(hitTest(latestMouseInput)?.widget ?? null);
    draw();
    return result;
  };
}
