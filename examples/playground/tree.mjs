// The tree of targets. None of them is a DOM node: the page only draws a picture of them.
import { EventTarget, assignSlot, attachShadow, setParent } from 'event-target-tree';

/** The targets by their names. */
export const targets = new Map();

function createTarget(name) {
  const target = Object.assign(new EventTarget(), { name });
  targets.set(name, target);
  return target;
}

const app = createTarget('app');
const dialog = createTarget('dialog');
const shadowRoot = createTarget('shadow root');
const slot = createTarget('slot');
const closeButton = createTarget('close button');
const checkbox = createTarget('checkbox');

setParent(dialog, app);
setParent(checkbox, dialog);

attachShadow(dialog, shadowRoot, { mode: 'closed' });
setParent(slot, shadowRoot);
setParent(closeButton, shadowRoot);
assignSlot(checkbox, slot);
