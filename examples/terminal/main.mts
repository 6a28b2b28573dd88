// npm run terminal
import { InputRouter } from 'event-target-tree/input';
import { type Report, parse } from './sequences.mjs';
import { Button, Dialog, Slider, TextField, Widget, tab } from './widgets.mjs';

const { stdin, stdout } = process;
if (!stdin.isTTY) {
  console.error('This example needs a terminal.');
  process.exit(1);
}

const screen = { x: 0, y: 0, width: 44, height: 12 };
const root = new Widget(screen, ' Mouse, Tab and Enter work. q quits.');
// The coordinates are cells, so the presses of a double click have to be in the same one.
const input = new InputRouter(root, { isFocusable: (widget) => widget.focusable, doubleClickDistance: 0 });

root.append(new Widget({ x: 1, y: 2, width: 7 }, 'Name'));
const name = root.append(new TextField({ x: 9, y: 2, width: 21 }));
root.append(new Widget({ x: 1, y: 4, width: 7 }, 'Volume'));
const volume = root.append(new Slider({ x: 9, y: 4, width: 21 }, input));
const greet = root.append(new Button(1, 9, 'Greet'));
const reset = root.append(new Button(12, 9, 'Reset'));
const status = root.append(new Widget({ x: 1, y: 11, width: 42 }, 'ready'));

root.addEventListener('change', ({ detail }) => (status.text = detail));
root.addEventListener('keydown', ({ key, shiftKey }) => {
  if (key === 'Tab') tab(root, input, shiftKey);
  if (key === 'q') process.exit();
});
// Capturing, so that not even the dialog can keep it.
root.addEventListener('keydown', ({ key, ctrlKey }) => ctrlKey && key === 'c' && process.exit(), true);

greet.addEventListener('activate', () => (status.text = `Hello, ${name.text || 'world'}`));
reset.addEventListener('activate', () => {
  const dialog = new Dialog(screen, 'Reset both?', input, (yes) => {
    if (yes) {
      name.text = '';
      volume.set(0);
    }
    status.text = yes ? 'reset' : 'kept';
    input.focus(reset);
  });
  tab(root.append(dialog), input, false);
});

function route(report: Report): void {
  if (report.kind === 'key') {
    // A terminal does not tell when a key comes up.
    input.keyDown(report.init);
    input.keyUp(report.init);
    return;
  }
  const { kind, init } = report;
  const hit = root.at(init.clientX, init.clientY);
  if (kind === 'move') input.pointerMove(hit, init);
  if (kind === 'down') input.pointerDown(hit, init);
  if (kind === 'up') input.pointerUp(hit, init);
  if (kind === 'wheel') input.wheel(hit, init);
}

function draw(): void {
  const placed = root
    .all()
    .flatMap((widget) =>
      widget
        .lines()
        .map(
          (line, row) =>
            `\x1b[${widget.box.y + row + 1};${widget.box.x + 1}H\x1b[${widget.focused ? 7 : 0}m${line}\x1b[0m`,
        ),
    );
  stdout.write(`\x1b[2J${placed.join('')}`);
}

// The other screen, no cursor, and reports of every mouse move.
stdout.write('\x1b[?1049h\x1b[?25l\x1b[?1003h\x1b[?1006h');
process.on('exit', () => stdout.write('\x1b[?1006l\x1b[?1003l\x1b[?25h\x1b[?1049l'));

let pending = '';
stdin.setRawMode(true).setEncoding('utf8');
stdin.on('data', (text: string) => {
  const { reports, rest } = parse(pending + text);
  pending = rest;
  reports.forEach(route);
  draw();
});
draw();
