import { expect } from 'chai';
import { EventTarget, setParent } from 'event-target-tree';

export class Node extends EventTarget {
  constructor(name, parent = null) {
    super();
    this.name = name;
    setParent(this, parent);
  }
}

/** `chain('a', 'b')` is a > b. */
export function chain(...names) {
  let parent = null;
  return names.map((name) => (parent = new Node(name, parent)));
}

export const names = (nodes) => nodes.map((node) => node.name).join(' ');

/** Puts a capture and a bubble listener on each node. Returns the log, which gets one line for each call. */
export function watch(nodes, type = 'x', detail = () => '') {
  const log = [];
  for (const node of nodes) {
    for (const capture of [true, false]) {
      node.addEventListener(
        type,
        (event) => {
          const phase = ['none', 'capturing', 'at-target', 'bubbling'][event.eventPhase];
          log.push(`${event.currentTarget.name} ${phase} ${detail(event)}`.trim());
        },
        capture,
      );
    }
  }
  return log;
}

export function expectDomException(action, name, message = /./) {
  const code = { HierarchyRequestError: 3, NotFoundError: 8, NotSupportedError: 9, InvalidStateError: 11 }[name];
  expect(action).to.throw(DOMException, message).that.includes({ name, code });
}

export function thrower(error) {
  return () => {
    throw error;
  };
}
