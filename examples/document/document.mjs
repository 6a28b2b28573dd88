// A small DOM to copy from: nodes that keep their own parent, a document and a window. It has no parser, selectors or layout.
import {
  Event,
  assignSlot,
  attachShadow,
  defineEventAttribute,
  dispatchTrustedEvent,
  getTheParent,
  onListenerError,
  setErrorHandler,
} from 'event-target-tree';
import { ErrorEvent } from 'event-target-tree/web';
import { DocumentTarget, createEvent } from './create-event.mjs';
import { defineCompiledHandler, defineOnError, setHandlerSource } from './handlers.mjs';

const handlerTypes = ['click', 'input'];

class Node extends DocumentTarget {
  parentNode = null;
  childNodes = [];

  constructor(ownerDocument) {
    super();
    this.ownerDocument = ownerDocument;
  }

  appendChild(child) {
    child.remove();
    child.parentNode = this;
    this.childNodes.push(child);
    return child;
  }

  remove() {
    this.parentNode?.childNodes.splice(this.parentNode.childNodes.indexOf(this), 1);
    this.parentNode = null;
  }

  /** The slot is found each time that an event passes, so no change to the tree has to keep it up to date. */
  [getTheParent]() {
    const root = shadowRoots.get(this.parentNode);
    assignSlot(this, root ? findSlot(root, this.getAttribute('slot') ?? '') : null);
    return this.parentNode;
  }
}

/** Each host's shadow root, be it open or closed. */
const shadowRoots = new WeakMap();

/** The first slot of that name, in tree order. */
function findSlot(node, name) {
  if (node.localName === 'slot' && (node.getAttribute('name') ?? '') === name) return node;
  for (const child of node.childNodes) {
    const slot = findSlot(child, name);
    if (slot) return slot;
  }
  return null;
}

class Element extends Node {
  #attributes = new Map();

  constructor(ownerDocument, localName) {
    super(ownerDocument);
    this.localName = localName;
  }

  getAttribute(name) {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name, value) {
    this.#attributes.set(name, String(value));
    const type = handlerTypes.find((each) => name === `on${each}`);
    if (type) setHandlerSource(this, type, String(value));
  }

  removeAttribute(name) {
    if (this.#attributes.delete(name) && handlerTypes.some((type) => name === `on${type}`)) this[name] = null;
  }

  attachShadow(init) {
    shadowRoots.set(this, attachShadow(this, new Node(this.ownerDocument), init));
    return shadowRoots.get(this);
  }
}
for (const type of handlerTypes) defineCompiledHandler(Element.prototype, type);

class Document extends Node {
  constructor(defaultView) {
    super(null);
    this.defaultView = defaultView;
    this.body = this.appendChild(this.createElement('html')).appendChild(this.createElement('body'));
  }

  createElement(localName) {
    return new Element(this, localName);
  }

  createEvent(name) {
    return createEvent(name);
  }

  [getTheParent](event) {
    return event.type === 'load' ? null : this.defaultView;
  }
}

export class Window extends DocumentTarget {
  document = new Document(this);

  /** The engine's own events are trusted, and do not go through a `dispatchEvent` that a script may have replaced. */
  finishLoading() {
    const { document } = this;
    dispatchTrustedEvent(document, new Event('DOMContentLoaded', { bubbles: true }));
    // This event is dispatched at the window, but names the document as its target.
    const asTarget = { value: document };
    dispatchTrustedEvent(this, Object.defineProperties(new Event('load'), { target: asTarget, srcElement: asTarget }));
  }

  reportError(error) {
    if (this[onListenerError]) return console.error(error);
    // What is thrown meanwhile goes to the console, and not to `onerror` again.
    this[onListenerError] = (thrown) => console.error(thrown);
    const event = new ErrorEvent('error', { cancelable: true, message: `Uncaught ${String(error)}`, error });
    const isUnhandled = dispatchTrustedEvent(this, event);
    delete this[onListenerError];
    if (isUnhandled) console.error(error);
  }
}
defineEventAttribute(Window.prototype, 'load');
defineOnError(Window.prototype);

// One handler serves all the targets of the library, so it has to find the window, if the target has one.
setErrorHandler((error, { currentTarget: target }) => {
  const window = target instanceof Window ? target : (target?.ownerDocument ?? target)?.defaultView;
  if (window) window.reportError(error);
  else console.error(error);
});
