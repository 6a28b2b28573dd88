// Runs the scene twice: on the first canvas directly, and on the second through a worker.
import { observeInput } from './library.mjs';
import { startScene } from './scene.mjs';

function findSection(id) {
  const [canvas, textInput, output] = document.querySelectorAll(`#${id} :is(canvas, input, output)`);
  return { canvas, textInput, output };
}

/** Sends the scene its input. The hidden field does the editing, so the scene gets its text whole. */
function connect({ canvas, textInput }, send) {
  observeInput(canvas, send, { textInput });
  const sendText = () => send({ type: 'text', text: textInput.value, caret: textInput.selectionEnd });
  for (const type of ['input', 'keyup']) textInput.addEventListener(type, sendText);
}

/** Shows what the scene reports, and keeps the browser's focus in the hidden field while the scene's is in its own. */
function show({ canvas, textInput, output }, { cursor, status, isEditing }) {
  canvas.style.cursor = cursor;
  output.textContent = status;
  const [from, to] = isEditing ? [canvas, textInput] : [textInput, canvas];
  if (document.hasFocus() && document.activeElement === from) to.focus({ preventScroll: true });
}

function runOnPage(section) {
  const handle = startScene(section.canvas, devicePixelRatio, (report) => show(section, report));
  connect(section, handle);
}

function runInWorker(section) {
  const worker = new Worker(new URL('worker.mjs', import.meta.url), { type: 'module' });
  const offscreen = section.canvas.transferControlToOffscreen();
  worker.postMessage({ canvas: offscreen, pixelRatio: devicePixelRatio }, [offscreen]);
  let latest = {};
  worker.onmessage = ({ data }) => show(section, (latest = data));

  function isKeyOfScene({ key, shiftKey }) {
    if (key === 'Tab') return shiftKey ? latest.hasPrevious : latest.hasNext;
    return !latest.isEditing && (key === ' ' || key.startsWith('Arrow'));
  }
  connect(section, (raw) => {
    worker.postMessage(raw);
    // The worker's answer would come too late to cancel the browser's event, so the page goes by its latest report.
    if (raw.type === 'keydown') return !isKeyOfScene(raw);
    return raw.type !== 'wheel' && raw.type !== 'contextmenu';
  });
}

runOnPage(findSection('page'));
runInWorker(findSection('worker'));
