// Runs the scene twice: on the first canvas directly, and on the second through a worker.
import { wouldCancel } from './forecast.mjs';
import { observeInput } from './library.mjs';
import { startScene, width } from './scene.mjs';
import { addTabStops } from './tab-stops.mjs';
import { followField, sendEdits } from './text-input.mjs';

function findSection(id) {
  const [canvas, textInput, output] = document.querySelectorAll(`#${id} :is(canvas, input, output)`);
  return { canvas, textInput, output };
}

/** On a narrow screen the canvas shrinks, and a CSS pixel is then more than one unit of the scene. */
function toSceneUnits(raw, canvas) {
  if (raw.offsetX === undefined) return raw;
  const scale = width / canvas.clientWidth;
  return { ...raw, offsetX: raw.offsetX * scale, offsetY: raw.offsetY * scale };
}

/** With these modifiers, a key or the wheel is the browser's: it goes back, changes the tab or zooms. */
function isShortcut({ type, altKey, ctrlKey, metaKey }) {
  return (type === 'keydown' || type === 'wheel') && (altKey || ctrlKey || metaKey);
}

/** Sends the scene its input. */
function connect(section, send) {
  const { canvas, textInput } = section;
  addTabStops(section, send);
  sendEdits(textInput, send);
  observeInput(canvas, (raw) => isShortcut(raw) || send(toSceneUnits(raw, canvas)), { textInput });
}

/** Shows what the scene reports. */
function show(section, report) {
  section.canvas.style.cursor = report.cursor;
  section.output.textContent = report.status;
  followField(section, report);
}

function runOnPage(section) {
  const handle = startScene(section.canvas, devicePixelRatio, (report) => show(section, report));
  connect(section, handle);
}

function runInWorker(section) {
  const worker = new Worker(new URL('worker.mjs', import.meta.url), { type: 'module' });
  const offscreen = section.canvas.transferControlToOffscreen();
  worker.postMessage({ canvas: offscreen, pixelRatio: devicePixelRatio }, [offscreen]);

  let forecast = null;
  worker.onmessage = ({ data: report }) => {
    forecast = report.forecast;
    show(section, report);
  };
  connect(section, (raw) => {
    worker.postMessage(raw);
    // Returning false cancels the browser's event.
    return forecast === null || !wouldCancel(raw, forecast);
  });
}

runOnPage(findSection('page'));
runInWorker(findSection('worker'));
