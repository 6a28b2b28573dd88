// The listeners that each choice in a target's menu stands for.
import { on } from 'event-target-tree/helpers';

const capture = { kind: 'capture', capture: true };
const bubble = { kind: 'bubble', capture: false };

/** The two ways to stop an event differ only for a later listener in the same pass, so each stop is followed by one. */
const second = (listener) => ({ ...listener, kind: `second ${listener.kind}`, isSecond: true });

/** `method` names the method of the event that the listener calls. */
export const choices = {
  listen: [capture, bubble],
  'stop on capture': [{ ...capture, method: 'stopPropagation' }, second(capture), bubble],
  'stop on bubble': [capture, { ...bubble, method: 'stopPropagation' }, second(bubble)],
  'stop immediately': [capture, { ...bubble, method: 'stopImmediatePropagation' }, second(bubble)],
  cancel: [{ ...capture, method: 'preventDefault' }, bubble],
  'passive cancel': [{ ...capture, method: 'preventDefault', passive: true }, bubble],
  'once on bubble': [capture, { ...bubble, once: true }],
};

/** A listener that remembers the `event.target` of its latest call. */
class Listener {
  targetSeen = null;

  constructor(owner, { kind, capture, once, passive, method, isSecond }) {
    Object.assign(this, { owner, capture, once, passive, method, isSecond });
    this.name = `${owner.name}’s ${kind} listener`;
    this.remove = on(owner, 'click', this, { capture, once, passive });
  }

  handleEvent(event) {
    this.targetSeen = event.target;
    if (this.method) event[this.method]();
  }
}

export function addListeners(target, choice) {
  return choices[choice].map((description) => new Listener(target, description));
}
