// The class and the init dictionary of the events that the helpers make. A host's target accepts only the events of its
// own realm, so the class depends on the target.
import type { CustomEvent } from '../../classes/custom-event';
import { createCustomEvent, makesRealEvents } from '../../factories/host-constructors';
import { findJsdomWindow } from '../../foreign/host-internals';
import { attempt } from '../../host/attempt';
import { globals, readGlobal } from '../../host/globals';
import { hostPrototype, isInstance } from '../../host/prototypes';
import type { CustomEventInit, EventInit } from '../../types/dictionaries';

/** A global object, such as the window of a frame or of jsdom. */
interface Realm {
  CustomEvent?: typeof CustomEvent;
}

/** The members that lead from an element, a document or a window to the classes of its realm. */
interface DomTarget {
  nodeType?: number;
  createEvent?(name: string): object;
  ownerDocument?: DomTarget | null;
  defaultView?: Realm | null;
  window?: Realm;
}

/** The latest result of `hostCustomEvent`, and what the global `CustomEvent` was at the time. */
let cached: { globalClass: unknown; Class: typeof CustomEvent } | undefined;

/** A class whose events both the global object's targets and ours accept. */
export function hostCustomEvent(): typeof CustomEvent {
  // A polyfill or a test's set-up may replace the global at any time.
  const globalClass = readGlobal('CustomEvent');
  if (!cached || cached.globalClass !== globalClass) {
    const Class = makesRealEvents('CustomEvent') ? globalClass : createCustomEvent();
    cached = { globalClass, Class: Class as typeof CustomEvent };
  }
  return cached.Class;
}

function findRealm(target: DomTarget): Realm | undefined {
  const document = target.ownerDocument || target;
  return document.defaultView || target.window || findJsdomWindow(target);
}

/**
 * The class for a node of another realm whose document has no window, such as a node in a template. Such a document
 * still makes its realm's events. Undefined for any other target.
 */
function customEventOfDocument(target: DomTarget): typeof CustomEvent | undefined {
  // On an object that is not a node, a method named `createEvent` could do anything.
  if (!target.nodeType) return undefined;
  return attempt(() => {
    const event = (target.ownerDocument || target).createEvent!('CustomEvent');
    if (isInstance(event, hostPrototype('Event') ?? {})) return undefined;
    // An old browser's class cannot be constructed, and a small DOM library's may have no detail.
    const Class = event.constructor as typeof CustomEvent;
    return new Class('test', { detail: 1 }).detail === 1 ? Class : undefined;
  });
}

/** The class whose events a target of the host's accepts. If nothing leads to its realm, the global one is assumed. */
export function customEventOfRealm(target: object): typeof CustomEvent {
  const realm = findRealm(target);
  if (!realm) return customEventOfDocument(target) ?? hostCustomEvent();
  if (realm !== globals && realm.CustomEvent) return realm.CustomEvent;
  return hostCustomEvent();
}

const noDefaults: EventInit = {};

/** An init dictionary for a CustomEvent. What `init` leaves undefined comes from `defaults`. */
export function withDetail(detail: unknown, init: EventInit, defaults: EventInit = noDefaults): CustomEventInit {
  const { bubbles = defaults.bubbles, cancelable = defaults.cancelable, composed = defaults.composed } = init;
  return { bubbles, cancelable, composed, detail };
}
