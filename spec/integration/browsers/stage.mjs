// Runs in the page. It builds the tree of layout.mjs, from elements or from our targets, and logs what the tree hears.
import { EventTarget, setParent } from '../../../dist/esm/index.mjs';
import { InputRouter, observeInput } from '../../../dist/esm/input/index.mjs';
import { children, neighbors, widgets } from './layout.mjs';

const types = [
  ...['pointerover', 'pointerenter', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerout'],
  ...['pointerleave', 'gotpointercapture', 'lostpointercapture', 'click', 'auxclick', 'dblclick', 'contextmenu'],
  ...['wheel', 'focus', 'blur', 'focusin', 'focusout', 'keydown', 'keyup', 'scenefocus', 'sceneblur'],
];
const [rootLeft, rootTop] = widgets.root.box;

function place(id, { tag = 'div', box: [left, top, width, height] }, parent, [parentLeft, parentTop] = [0, 0]) {
  const element = Object.assign(document.createElement(tag), { id });
  element.style = `left: ${left - parentLeft}px; top: ${top - parentTop}px; width: ${width}px; height: ${height}px`;
  Object.assign(element.style, { position: 'absolute', boxSizing: 'border-box' });
  return parent.appendChild(element);
}

function buildElements() {
  const nodes = {};
  for (const [name, widget] of Object.entries(widgets)) {
    nodes[name] = place(name, widget, nodes[widget.parent] ?? document.body, widgets[widget.parent]?.box);
    if (widget.isFocusable) nodes[name].tabIndex = 0;
  }
  // Like the canvas, the root gets the keys when no widget does.
  nodes.root.tabIndex = 0;
  nodes.root.style.overflow = 'clip';
  return { nodes, element: nodes.root, capture: (node, pointerId) => node.setPointerCapture(pointerId) };
}

/** As in an engine with a world larger than its view, nothing is clipped, and a miss is the root. */
function findWidget(offsetX, offsetY) {
  const [x, y] = [offsetX + rootLeft, offsetY + rootTop];
  const isHit = ([left, top, width, height]) => x >= left && x < left + width && y >= top && y < top + height;
  return Object.keys(widgets).findLast((name) => isHit(widgets[name].box)) ?? 'root';
}

function buildTargets(element, options) {
  const nodes = {};
  for (const [name, widget] of Object.entries(widgets)) {
    nodes[name] = Object.assign(new EventTarget(), widget);
    setParent(nodes[name], nodes[widget.parent] ?? null);
  }
  const input = new InputRouter(nodes.root, { isFocusable: (node) => node.isFocusable });
  // Each input is cloned, as it would be on its way to a worker.
  const send = (raw) => input.handle(nodes[findWidget(raw.offsetX, raw.offsetY)], structuredClone(raw));
  observeInput(element, send, options);
  const capture = (node, pointerId) => input.setPointerCapture(node, pointerId);
  return { nodes, element, capture, input };
}

const placeCanvas = (parent, corner) => place('canvas', { ...widgets.root, tag: 'canvas' }, parent, corner);

function buildWrapper(parentOfChildren) {
  const wrapper = place('wrapper', widgets.root, document.body);
  const parent = parentOfChildren(wrapper);
  const html = { canvas: placeCanvas(parent, widgets.root.box) };
  for (const [name, child] of Object.entries(children)) {
    html[name] = place(name, child, parent, widgets.root.box);
    html[name].onclick = () => window.log.push(`HTML click ${name}`);
  }
  return { ...buildTargets(wrapper), html };
}

const builders = {
  elements: buildElements,
  canvas: () => buildTargets(placeCanvas(document.body)),
  wrapper: () => buildWrapper((wrapper) => wrapper),
  'shadow host': () => buildWrapper((wrapper) => wrapper.attachShadow({ mode: 'open' })),
  /** The canvas is observed before it is in the document. Its container scrolls, and is in a shadow tree. */
  scroller() {
    const canvas = placeCanvas(document.createElement('div'));
    const world = buildTargets(canvas);
    const shadowRoot = place('host', { box: [0, 0, 0, 0] }, document.body).attachShadow({ mode: 'open' });
    const scroller = place('scroller', { box: [0, 0, 500, 360] }, shadowRoot);
    scroller.style.overflow = 'hidden';
    place('filler', { box: [0, 0, 1, 2000] }, scroller);
    scroller.append(canvas);
    return { ...world, scroller };
  },
  /** `a` is a text field. */
  textInput() {
    const canvas = placeCanvas(document.body);
    const textInput = place('textarea', { tag: 'textarea', box: [600, 120, 100, 40] }, document.body);
    const world = buildTargets(canvas, { textInput });
    world.nodes.a.addEventListener('focus', () => textInput.focus());
    world.nodes.b.addEventListener('focus', () => canvas.focus());
    return world;
  },
};

function detailsOf(event, nameOf) {
  const { type, button, buttons, clientX, clientY } = event;
  if (/over|out|enter|leave|^focus|^blur/.test(type)) {
    const related = nameOf(event.relatedTarget);
    // A root that is an element holds the focus where our root has none.
    return related && !(related === 'root' && /focus|blur/.test(type)) ? `~${related}` : '';
  }
  if (/^key/.test(type)) return event.key;
  if (type === 'wheel') return `by ${event.deltaY} in mode ${event.deltaMode}`;
  if (/click/.test(type)) return `button ${button} count ${event.detail}`;
  // The place of a menu from the keyboard, and of a locked pointer, depends on the element.
  if (type === 'contextmenu') return `button ${button}`;
  const place = document.pointerLockElement ? 'locked' : `at ${clientX},${clientY}`;
  return /pointer(down|move|up)/.test(type) ? `button ${button} of ${buttons} ${place}` : '';
}

window.setUp = (kind) => {
  // What the last scene's tree hears while it is taken down stays in that scene's log.
  const log = (window.log = []);
  document.exitPointerLock();
  document.activeElement.blur();
  document.body.replaceChildren();
  document.body.style = '';
  document.body.onpointerdown = document.body.onpointermove = null;
  scrollTo(0, 0);
  window.oncontextmenu = () => false;
  const { nodes, capture } = (window.world = builders[kind]());
  for (const [name, neighbor] of Object.entries(neighbors)) place(name, neighbor, document.body);

  const nameOf = (node) => Object.keys(nodes).find((name) => nodes[name] === node);
  for (const [name, node] of Object.entries(nodes)) {
    function note(event) {
      if (event.target !== node || (name === 'root' && /^(focus|blur)/.test(event.type))) return;
      log.push(`${event.type} ${name} ${detailsOf(event, nameOf)}`.trim());
    }
    for (const type of types) node.addEventListener(type, note);
    if (widgets[name].captures) node.addEventListener('pointerdown', ({ pointerId }) => capture(node, pointerId));
    if (widgets[name].cancelsPress) node.addEventListener('pointerdown', (event) => event.preventDefault());
  }
  nodes.root.addEventListener('wheel', (event) => event.preventDefault(), { passive: false });
};
