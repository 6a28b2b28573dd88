// A checkbox inside a dialog, with no DOM. docs/components.md explains it.
import {
  Event,
  EventTarget,
  assignSlot,
  attachShadow,
  defaultAction,
  dispatchTrustedEvent,
  setParent,
} from 'event-target-tree';

export class Widget extends EventTarget {
  constructor(name, parent = null) {
    super();
    this.name = name;
    setParent(this, parent);
  }
}

export class Checkbox extends Widget {
  checked = false;

  [defaultAction](event) {
    if (event.type !== 'click') return undefined;
    // As in a browser, listeners see the new state, and canceling the click puts the old one back.
    const wasChecked = this.checked;
    this.checked = !wasChecked;
    return {
      run: () => this.dispatchEvent(new Event('change', { bubbles: true })),
      undo: () => (this.checked = wasChecked),
    };
  }
}

export class Dialog extends Widget {
  /** While a dialog is busy, its frame cancels every click. */
  busy = false;
  #slot;
  #closeButton;

  constructor(name, parent) {
    super(name, parent);
    const frame = new Widget('frame', attachShadow(this, new Widget('root'), { mode: 'closed' }));
    this.#slot = new Widget('slot', frame);
    this.#closeButton = new Widget('close button', frame);
    this.#closeButton[defaultAction] = (event) =>
      event.type === 'click' && (() => this.dispatchEvent(new Event('close')));
    frame.addEventListener('click', (event) => this.busy && event.preventDefault(), { capture: true });
  }

  append(child) {
    setParent(child, this);
    assignSlot(child, this.#slot);
    return child;
  }

  /** Stands for the engine's hit testing, which can reach inside. */
  clickCloseButton() {
    return click(this.#closeButton);
  }
}

/** What an engine does with a real click. */
export function click(widget) {
  return dispatchTrustedEvent(widget, new Event('click', { bubbles: true, cancelable: true, composed: true }));
}
