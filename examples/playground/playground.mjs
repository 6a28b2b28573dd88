// The page's controls. A dispatch is over in a microsecond, so it is recorded first and then shown step by step.
import { on } from 'event-target-tree/helpers';
import { explainDispatch } from './explain.mjs';
import { addListeners, choices } from './listeners.mjs';
import { targets } from './tree.mjs';
import { show, showNothing } from './view.mjs';

const form = document.querySelector('form');
const { bubbles, cancelable, composed, at, back, next } = form.elements;
const stepTime = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 350;

/** The listeners of each target, by its name. */
const listeners = new Map();
let dispatch = null;
let stepsShown = 0;
let timer;

function reset() {
  clearTimeout(timer);
  dispatch = null;
  showNothing();
}

/** A target keeps its listeners until its own menu changes, so that a later event shows what `once` does. */
function replaceListeners(name) {
  for (const listener of listeners.get(name) ?? []) listener.remove();
  listeners.set(name, addListeners(targets.get(name), form.elements[name].value));
}

function fire() {
  const init = { bubbles: bubbles.checked, cancelable: cancelable.checked, composed: composed.checked };
  dispatch = explainDispatch(targets.get(at.value), init, [...listeners.values()].flat());
}

/** Shows one step, and ends the autoplay. */
function goTo(step) {
  clearTimeout(timer);
  stepsShown = Math.max(1, Math.min(step, dispatch.steps.length));
  show(dispatch, stepsShown);
}

function playFrom(step) {
  goTo(step);
  if (step < dispatch.steps.length) timer = setTimeout(playFrom, stepTime, step + 1);
}

function goBack() {
  if (dispatch) goTo(stepsShown - 1);
}

function goForward() {
  const step = dispatch ? stepsShown + 1 : 1;
  if (!dispatch) fire();
  goTo(step);
}

for (const name of targets.keys()) {
  at.append(new Option(name));
  form.elements[name].append(...Object.keys(choices).map((choice) => new Option(choice)));
  replaceListeners(name);
  on(form.elements[name], 'change', () => replaceListeners(name));
}
at.value = 'checkbox';
reset();

on(form, 'change', reset);
on(form, 'submit', (event) => {
  event.preventDefault();
  fire();
  playFrom(1);
});
on(back, 'click', goBack);
on(next, 'click', goForward);
on(document, 'keydown', ({ key, target, altKey, metaKey }) => {
  // A menu uses the arrow keys itself, and with Alt or Command they go through the browser's history.
  if (target.matches('select') || altKey || metaKey) return;
  if (key === 'ArrowLeft') goBack();
  if (key === 'ArrowRight') goForward();
});
