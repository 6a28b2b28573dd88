import { InputRouter } from 'event-target-tree/input';
import { Node } from './trees.mjs';

export const eventTypes = [
  ...['pointerover', 'pointerenter', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerout'],
  ...['pointerleave', 'gotpointercapture', 'lostpointercapture', 'click', 'auxclick', 'dblclick', 'contextmenu'],
  ...['wheel', 'focus', 'blur', 'focusin', 'focusout', 'keydown', 'keyup'],
];

/**
 * A root with the children `a` and `b`, which are focusable until `disabled` is set, and a router for them.
 * `takeEvents` returns the events since the last call whose types match. `take` gives each as "type target".
 */
export function createStage(Router = InputRouter, options = {}) {
  const root = new Node('root');
  const [a, b] = [new Node('a', root), new Node('b', root)];
  const input = new Router(root, { isFocusable: (node) => node !== root && !node.disabled, ...options });
  const events = [];
  for (const node of [root, a, b]) {
    for (const type of eventTypes) node.addEventListener(type, (event) => event.target === node && events.push(event));
  }
  const takeEvents = (pattern = /./) => events.splice(0).filter(({ type }) => pattern.test(type));
  const take = (pattern) =>
    takeEvents(pattern).map(({ type, target }) => `${type.replace('pointer', '')} ${target.name}`);
  function click(hit, init) {
    input.pointerDown(hit, init);
    input.pointerUp(hit, init);
  }
  return { root, a, b, input, take, takeEvents, click };
}

export const finger = (pointerId, more) => ({ pointerType: 'touch', pointerId, ...more });
