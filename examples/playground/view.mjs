// Shows a dispatch as far as one of its steps: in the drawing of the tree, in the stepper and in the log.
const find = (selector) => document.querySelector(selector);

const phaseNames = { capture: 'capturing', target: 'at target', bubble: 'bubbling' };

function create(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function markCurrent(element, isCurrent) {
  if (isCurrent) element.setAttribute('aria-current', 'step');
  else element.removeAttribute('aria-current');
}

function showTree(steps) {
  const latestAt = (name) => steps.findLast((step) => step.currentTarget === name);
  for (const box of document.querySelectorAll('#tree label')) {
    const { name } = box.control;
    box.className = latestAt(name)?.phase ?? '';
    markCurrent(box, name === steps.at(-1)?.currentTarget);
  }

  // Every target has a capture listener, so on its way down the event takes an edge between two steps in a row.
  const visits = steps.map((step) => step.currentTarget);
  for (const edge of document.querySelectorAll('#tree path')) {
    const { from, to } = edge.dataset;
    const isTravelled = visits.some((name, index) => name === to && visits[index - 1] === from);
    edge.classList.toggle('travelled', isTravelled);
  }
}

function describeStep({ listener, phase, target, note }) {
  const when = phase === 'target' ? 'at target' : `in the ${phaseNames[phase]} phase`;
  return `The ${listener} runs ${when}, and event.target is the ${target}. ${note}`;
}

function showStepper(steps, total) {
  const hasBegun = steps.length > 0;
  find('#position').textContent = hasBegun ? `Step ${steps.length} of ${total}` : '';
  find('#step').textContent = hasBegun
    ? describeStep(steps.at(-1))
    : 'Fire plays the whole dispatch. Next and Back, or the right and left arrow keys, go one listener at a time.';
  // A button with the `disabled` attribute would lose the keyboard's focus.
  find('#back').setAttribute('aria-disabled', steps.length <= 1);
  find('#next').setAttribute('aria-disabled', hasBegun && steps.length === total);
}

function showLog(steps) {
  const rows = steps.map(({ listener, phase, target, note }, index) => {
    const cells = [
      create('td', listener, create('small', note)),
      create('td', phaseNames[phase]),
      create('td', target),
    ];
    const row = create('tr', ...cells);
    row.className = phase;
    markCurrent(row, index === steps.length - 1);
    return row;
  });
  find('tbody').replaceChildren(...rows);
  find('table').hidden = rows.length === 0;
}

function showOutcome({ result, notRun = [] }) {
  const meaning = result ? 'the event was not canceled' : 'the event was canceled';
  find('output').value = result === undefined ? '' : `dispatchEvent returned ${result}: ${meaning}.`;
  find('#to-result').hidden = result === undefined;
  find('#not-run').hidden = notRun.length === 0;
  find('#not-run ul').replaceChildren(...notRun.map((line) => create('li', line)));
}

/** Shows the first `count` steps of what `explainDispatch` returned, and the outcome if those are all. */
export function show(dispatch, count) {
  const steps = dispatch.steps.slice(0, count);
  showTree(steps);
  showStepper(steps, dispatch.steps.length);
  showLog(steps);
  showOutcome(count === dispatch.steps.length ? dispatch : {});
}

export function showNothing() {
  show({ steps: [] }, 0);
}
