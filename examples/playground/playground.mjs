import { Event, EventTarget, assignSlot, attachShadow, setParent } from 'event-target-tree';
import { on, trace } from 'event-target-tree/helpers';

const form = document.querySelector('form');
const [tree, drawing, list, summary] = ['#tree', 'svg', 'ol', 'output'].map((selector) =>
  document.querySelector(selector),
);
const stepTime = matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 350;

const behaviours = {
  listen: {},
  'stop on capture': { capture: 'stopPropagation' },
  'stop on bubble': { bubble: 'stopPropagation' },
  cancel: { capture: 'preventDefault' },
};

const nodes = new Map();
const edges = [];
/** What `event.target` was in each call of the current dispatch. */
let targetsSeen = [];

function createNode(name, x, y) {
  const box = Object.assign(document.createElement('label'), {
    className: 'node',
    innerHTML: `<b>${name}</b><select></select>`,
  });
  Object.assign(box.style, { left: `${x}px`, top: `${y}px` });
  const choice = Object.assign(box.lastChild, { name });
  choice.append(...Object.keys(behaviours).map((text) => new Option(text)));
  tree.append(box);
  form.elements.at.append(new Option(name));

  const node = Object.assign(new EventTarget(), { name, x, y, box });
  for (const pass of ['capture', 'bubble']) {
    on(
      node,
      'click',
      (event) => {
        targetsSeen.push(event.target.name);
        const method = behaviours[choice.value][pass];
        if (method) event[method]();
      },
      pass === 'capture',
    );
  }
  nodes.set(name, node);
  return node;
}

function connect(below, above, link, dashed = false) {
  link(below, above);
  const line = document.createElementNS(drawing.namespaceURI, 'line');
  for (const [name, value] of Object.entries({ x1: below.x, y1: below.y, x2: above.x, y2: above.y })) {
    line.setAttribute(name, value);
  }
  line.classList.toggle('dashed', dashed);
  drawing.append(line);
  edges.push({ below, above, line });
}

const app = createNode('app', 200, 32);
const dialog = createNode('dialog', 200, 128);
const checkbox = createNode('checkbox', 76, 464);
const root = createNode('shadow root', 356, 245);
const slot = createNode('slot', 278, 370);
const closeButton = createNode('close button', 436, 370);
connect(dialog, app, setParent);
connect(checkbox, dialog, setParent);
connect(root, dialog, () => attachShadow(dialog, root, { mode: 'closed' }), true);
connect(slot, root, setParent);
connect(closeButton, root, setParent);
connect(checkbox, slot, assignSlot, true);
form.elements.at.value = checkbox.name;

function showCall({ currentTarget, phase, stopped, canceled }, targetSeen) {
  tree.querySelector('.current')?.classList.remove('current');
  currentTarget.box.className = `node current ${phase}`;
  const effect = (stopped ? ', stops' : '') + (canceled ? ', cancels' : '');
  const textContent = `${phase.padEnd(8)}${currentTarget.name.padEnd(13)}target: ${targetSeen}${effect}`;
  list.append(Object.assign(document.createElement('li'), { className: phase, textContent }));
}

let timer;

/** A dispatch is over in a microsecond, so it is traced and then played back. */
function fire() {
  const { bubbles, cancelable, composed, at } = form.elements;
  targetsSeen = [];
  const { path, calls, skipped, result } = trace(
    nodes.get(at.value),
    new Event('click', { bubbles: bubbles.checked, cancelable: cancelable.checked, composed: composed.checked }),
  );

  clearTimeout(timer);
  list.replaceChildren();
  summary.value = '';
  nodes.forEach(({ box }) => (box.className = 'node'));
  edges.forEach(({ below, above, line }) =>
    line.classList.toggle('travelled', path.includes(below) && path[path.indexOf(below) + 1] === above),
  );

  (function play(step) {
    if (step < calls.length) {
      showCall(calls[step], targetsSeen[step]);
      timer = setTimeout(play, stepTime, step + 1);
    } else {
      const missed = skipped.map(({ currentTarget, phase, reason }) => `${currentTarget.name} (${phase}): ${reason}`);
      summary.value = `dispatchEvent returned ${result}.${missed.length > 0 ? ` Not run: ${missed.join('; ')}.` : ''}`;
    }
  })(0);
}

on(form, 'submit', (event) => {
  event.preventDefault();
  fire();
});
