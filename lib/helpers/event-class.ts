// Hosts' targets accept only their own events, so helpers that make events have to pick a class.
import { CustomEvent } from '../core/custom-event';
import { findTargetState } from '../core/target-state';
import { globals } from '../host/builtins';
import { createCustomEvent, isConstructible } from '../polyfill/host-events';

interface Realm {
  CustomEvent?: typeof CustomEvent;
}

interface Node extends Realm {
  ownerDocument?: Node | null;
  defaultView?: Realm | null;
  window?: Realm;
}

let hostClass: typeof CustomEvent | undefined;

/** A class whose events both the host's targets and ours accept. */
export function hostCustomEvent(): typeof CustomEvent {
  return (hostClass ||= (
    isConstructible('CustomEvent') ? globals.CustomEvent : createCustomEvent()
  ) as typeof CustomEvent);
}

export function customEventFor(target: object): typeof CustomEvent {
  if (findTargetState(target)) return CustomEvent;
  // A node, a document or a window may be of another realm, such as jsdom's.
  const node = target as Node;
  const realm = (node.ownerDocument || node).defaultView || node.window;
  return (realm && realm !== globals && realm.CustomEvent) || hostCustomEvent();
}
