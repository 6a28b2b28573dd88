// Hosts' targets accept only their own events, so helpers that make events have to pick a class.
import { CustomEvent } from '../classes/custom-event';
import { createCustomEvent, makesRealEvents } from '../classes/host-constructors';
import { ownSymbols } from '../host/builtins';
import { globals } from '../host/globals';
import { findTargetRecord } from '../records/target-record';

interface Realm {
  CustomEvent?: typeof CustomEvent;
}

interface Node extends Realm {
  [hidden: symbol]: { _globalObject?: Realm } | undefined;
  ownerDocument?: Node | null;
  defaultView?: Realm | null;
  window?: Realm;
}

let chosen: { forGlobal: unknown; Class: typeof CustomEvent } | undefined;

/** A class whose events both the global object's targets and ours accept. */
export function hostCustomEvent(): typeof CustomEvent {
  // A polyfill or a test's set-up may replace the global at any time.
  const forGlobal = globals.CustomEvent;
  if (!chosen || chosen.forGlobal !== forGlobal) {
    chosen = {
      forGlobal,
      Class: (makesRealEvents('CustomEvent') ? forGlobal : createCustomEvent()) as typeof CustomEvent,
    };
  }
  return chosen.Class;
}

/** A target may be of another realm. Of jsdom's, only some lead to their window by a standard member. */
function realmOf(node: Node): Realm | undefined {
  const realm = (node.ownerDocument || node).defaultView || node.window;
  if (realm) return realm;
  const implementation = node[ownSymbols(node).filter((key) => String(key) === 'Symbol(impl)')[0]];
  return implementation && implementation._globalObject;
}

export function customEventFor(target: object): typeof CustomEvent {
  if (findTargetRecord(target)) return CustomEvent;
  const realm = realmOf(target as Node);
  return (realm && realm !== globals && realm.CustomEvent) || hostCustomEvent();
}
