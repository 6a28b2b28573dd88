// Reading the host's own version of an event's members, from beneath our overlay.
import { WeakTable } from '../host/collections';
import { findDescriptor } from '../host/objects';
import { readFrom } from '../host/reflection';

/** It has only functions, because the getters of a prototype would throw at a test runner that printed it. */
export interface HostView {
  /** An object that has the host's version of each member. That is usually the event's prototype. */
  members(): object;
  readTarget(event: object): unknown;
  readCancelBubble(event: object): unknown;
}

/** For members that may change, as those in the store of an event's own fields do. */
export function createView(members: object): HostView {
  return {
    members: () => members,
    readTarget: (event) => readFrom(members, 'target', event),
    readCancelBubble: (event) => readFrom(members, 'cancelBubble', event),
  };
}

function createPrototypeView(prototype: object): HostView {
  const view = createView(prototype);
  const getTarget = findDescriptor(prototype, 'target').get;
  const getCancelBubble = findDescriptor(prototype, 'cancelBubble').get;
  if (getTarget) view.readTarget = (event) => getTarget.call(event);
  if (getCancelBubble) view.readCancelBubble = (event) => getCancelBubble.call(event);
  return view;
}

const prototypeViews = /* @__PURE__ */ new WeakTable<object, HostView>();

/**
 * A dispatch reads `target` and `cancelBubble` seven times. Finding their getters once for each prototype saves a quarter
 * of a defined event's time, at the price of not seeing a getter that replaces one of them later.
 */
export function viewOfPrototype(prototype: object): HostView {
  let view = prototypeViews.get(prototype);
  if (!view) {
    view = createPrototypeView(prototype);
    prototypeViews.set(prototype, view);
  }
  return view;
}
