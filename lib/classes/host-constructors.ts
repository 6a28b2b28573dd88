// Constructors whose events are the host's own, so that the host's targets accept them.
import { canRename, libraryKey } from '../host/builtins';
import { globals } from '../host/globals';
import { defineHidden } from '../host/objects';
import { isInstance, setPrototype } from '../host/prototypes';
import type { CustomEventInit } from '../records/options';
import { requireObject, toType } from '../webidl/conversions';
import { missingArguments, wrongType } from '../webidl/errors';
import { defineInterface } from '../webidl/interfaces';
import { CustomEvent } from './custom-event';
import { type Event, definePhases } from './event-and-target';
import { isRealEvent } from './foreign-event';

type Create = (type: string, init: CustomEventInit) => object;

interface LegacyDocument {
  createEvent(name: string): CustomEvent;
}

/**
 * Tests a global by using it. Old hosts have interface objects that only serve `instanceof`, and some
 * polyfills make events that have no phase and cannot be stopped.
 */
export function makesRealEvents(name: 'Event' | 'CustomEvent'): boolean {
  try {
    const event = new (globals[name] as typeof CustomEvent)('test', { cancelable: true, detail: 1 });
    event.preventDefault();
    return (
      event.type === 'test' && event.defaultPrevented && (name === 'Event' || event.detail === 1) && isRealEvent(event)
    );
  } catch {
    return false;
  }
}

/** A constructor that returns what `create` makes, and can be subclassed. */
function defineConstructor(name: string, prototype: object, create: Create): object {
  function Constructor(this: object, type: string): object {
    if (!isInstance(this, prototype)) throw new TypeError(`${name} must be called with new`);
    if (arguments.length < 1) missingArguments(name, '"type"');
    type = toType(type);
    const init: CustomEventInit = arguments[1] == null ? {} : arguments[1];
    requireObject(init, 'eventInitDict');
    const event = create(type, init);
    setPrototype(event, Object.getPrototypeOf(this));
    return event;
  }
  Constructor.prototype = prototype;
  defineHidden(prototype, 'constructor', Constructor);
  definePhases(Constructor);
  if (canRename) Object.defineProperty(Constructor, 'name', { value: name });
  return Constructor;
}

function detailOf({ detail }: CustomEventInit): unknown {
  return detail === undefined ? null : detail;
}

/** For a host that makes events with `document.createEvent` only. Undefined on any other. */
export function fromCreateEvent(name: 'Event' | 'CustomEvent'): object | undefined {
  const document = globals.document as LegacyDocument;
  let prototype: object;
  try {
    prototype = Object.getPrototypeOf(document.createEvent(name));
  } catch {
    return undefined;
  }
  return defineConstructor(name, prototype, (type, init) => {
    const { bubbles, cancelable, composed } = init;
    const event = document.createEvent(name);
    if (name === 'Event') event.initEvent(type, !!bubbles, !!cancelable);
    else event.initCustomEvent(type, !!bubbles, !!cancelable, detailOf(init));
    return Object.defineProperty(event, 'composed', { value: !!composed, configurable: true });
  });
}

/** A CustomEvent that extends the host's Event. */
function fromHostEvent(): object {
  const HostEvent = globals.Event as typeof Event;
  const detailKey = libraryKey('detail');
  type Instance = Event & Record<symbol, { detail: unknown } | undefined>;

  function boxOf(event: Instance): { detail: unknown } {
    const box = event[detailKey];
    if (!box) wrongType('this', 'a CustomEvent', event);
    return box;
  }

  const prototype = {
    get detail(): unknown {
      return boxOf(this as unknown as Instance).detail;
    },
    initCustomEvent(this: Instance, type: string): void {
      const box = boxOf(this);
      if (arguments.length < 1) missingArguments('initCustomEvent', '"type"');
      if (this.eventPhase) return;
      this.initEvent(type, arguments[1], arguments[2]);
      box.detail = detailOf({ detail: arguments[3] });
    },
  };
  if (!setPrototype(prototype, HostEvent.prototype)) return CustomEvent;

  const Constructor = defineConstructor('CustomEvent', prototype, (type, init) => {
    const event = new HostEvent(type, init);
    defineHidden(event, detailKey, { detail: detailOf(init) });
    return event;
  });
  setPrototype(Constructor, HostEvent);
  defineInterface(Constructor as { prototype: object }, 'CustomEvent');
  return Constructor;
}

/** The best CustomEvent to go with the host's Event, for a host that has none that works. */
export function createCustomEvent(): object {
  return fromCreateEvent('CustomEvent') || (makesRealEvents('Event') ? fromHostEvent() : CustomEvent);
}
