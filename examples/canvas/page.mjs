// Runs the scene twice: on the first canvas directly, and on the second through a worker.
import { observeInput } from './library.mjs';
import { startScene } from './scene.mjs';

/** Returns a section's canvas, and a function that shows what the scene reports. */
function findSection(id) {
  const canvas = document.querySelector(`#${id} canvas`);
  const output = document.querySelector(`#${id} output`);
  function show({ cursor, status }) {
    canvas.style.cursor = cursor;
    output.textContent = status;
  }
  return { canvas, show };
}

function runOnPage({ canvas, show }) {
  const handle = startScene(canvas, devicePixelRatio, show);
  observeInput(canvas, handle);
}

function runInWorker({ canvas, show }) {
  const worker = new Worker(new URL('worker.mjs', import.meta.url), { type: 'module' });
  const offscreen = canvas.transferControlToOffscreen();
  worker.postMessage({ canvas: offscreen, pixelRatio: devicePixelRatio }, [offscreen]);
  worker.onmessage = ({ data }) => show(data);

  observeInput(canvas, (raw) => {
    worker.postMessage(raw);
    // The worker's answer would come too late to cancel the browser's event, so the page decides what to cancel.
    const isKeyOfScene = raw.type === 'keydown' && (raw.key === ' ' || raw.key.startsWith('Arrow'));
    return !(isKeyOfScene || raw.type === 'wheel' || raw.type === 'contextmenu');
  });
}

runOnPage(findSection('page'));
runInWorker(findSection('worker'));
